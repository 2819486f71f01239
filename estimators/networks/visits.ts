import { times } from "../../numerics/linear-algebra/vector.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { Partition, Position } from "../../targets/networks/partition.ts";

/** Where a chain has been. */
export class Visits {
  readonly regions: Float64Array;
  readonly #states: Float64Array | undefined;
  /** The changes of region. */
  jumps = 0;
  #previous = -1;

  constructor({ regions, states }: Partition) {
    this.regions = new Float64Array(regions);
    this.#states = states === undefined ? undefined : new Float64Array(states);
  }

  record({ region, state }: Position): void {
    this.regions[region]++;
    if (this.#states && state !== undefined) this.#states[state]++;
    if (this.#previous >= 0 && region !== this.#previous) this.jumps++;
    this.#previous = region;
  }

  /** As shares of the steps. */
  frequencies(): { readonly visits: Float64Array; readonly stateVisits?: Float64Array } {
    const factor = 1 / sum(this.regions);
    return { visits: times(this.regions, factor), stateVisits: this.#states && times(this.#states, factor) };
  }
}
