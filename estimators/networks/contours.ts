import { Failure } from "../../errors/failure.ts";
import { logSumExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { Partition, PartitionChain, Position } from "../../targets/networks/partition.ts";
import { logUnitOrders } from "./shares.ts";

/** The log weights by which a chain divides its target: one for each region, or for each band of energy within it. */
export class Contours {
  readonly #edges: readonly number[];
  /** By region and then by band. -Infinity marks a band that has not been visited. */
  readonly #logWeights: Float64Array;

  private constructor(logWeights: Float64Array, edges: readonly number[]) {
    this.#logWeights = logWeights;
    this.#edges = edges;
  }

  /** The paper's factor of 1 / (H + 1) at a birth is the same as a starting weight of H!. */
  static byRegion(partition: Partition, unitFactor: boolean): Contours {
    return new Contours(unitFactor ? logUnitOrders(partition) : new Float64Array(partition.regions), []);
  }

  /** The energy is minus the log mass, and `edges` ascend. */
  static byBand({ regions }: Partition, edges: readonly number[]): Contours {
    return new Contours(new Float64Array(regions * (edges.length + 1)).fill(-Infinity), edges);
  }

  /** One Metropolis-Hastings step: equation 2.2 of Liang (2005), whose ratio of weights is printed upside down. */
  step(chain: PartitionChain, rng: Random): void {
    const logProposalRatio = chain.propose(rng);
    const { current, proposed } = chain;
    const logWeightRatio = this.#weightOf(this.#cellOf(current)) - this.#weightOf(this.#cellOf(proposed));
    const logRatio = proposed.logMass - current.logMass + logWeightRatio + logProposalRatio;
    if (Number.isNaN(logRatio)) throw new Failure("not-finite", "The acceptance ratio of a move was not a number.");
    chain.settle(logRatio >= 0 || logRatio > -rng.exponential());
  }

  raise(position: Position, logFactor: number): void {
    const cell = this.#cellOf(position);
    this.#logWeights[cell] = this.#weightOf(cell) + logFactor;
  }

  /** Equation 5.1: each region's total over the bands that were visited. */
  logTotals(): Float64Array {
    const bands = this.#edges.length + 1;
    return Float64Array.from({ length: this.#logWeights.length / bands }, (_, region) =>
      logSumExp(this.#logWeights.subarray(region * bands, (region + 1) * bands)),
    );
  }

  #cellOf({ region, logMass }: Position): number {
    const edges = this.#edges;
    let band = 0;
    while (band < edges.length && -logMass > edges[band]) band++;
    return region * (edges.length + 1) + band;
  }

  /** A band that is found late starts level with the lightest. From zero, it would hold the chain until it caught up. */
  #weightOf(cell: number): number {
    const own = this.#logWeights[cell];
    if (own > -Infinity) return own;
    let lightest = Infinity;
    for (const other of this.#logWeights) if (other > -Infinity && other < lightest) lightest = other;
    return lightest < Infinity ? lightest : 0;
  }
}
