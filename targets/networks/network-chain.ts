import { z } from "zod";
import type { Random } from "../../numerics/random/random.ts";
import { positions } from "../../numerics/spans.ts";
import type { Meter } from "../contract.ts";
import { count } from "../definition.ts";
import { addUnit, birth, death, shiftUnit, sphericalStep } from "./moves.ts";
import { copyNetwork, emptyNetwork, type Network, type NetworkMass, stockOfUnits } from "./network.ts";
import type { Partition, PartitionChain, RegionRange } from "./partition.ts";

/** The middle of the paper's range of 0.2 to 0.4. */
const WANTED_ACCEPTANCE = 0.3;

export const unitsOption = z
  .tuple([count, count.max(30)])
  .refine(([fewest, most]) => fewest <= most, "The fewest units come first.")
  .default([1, 4])
  .describe("The fewest and the most hidden units. Coordinate 1 of a result is the smallest network");

export interface NetworkPartition extends Partition {
  readonly units: readonly number[];
  start(rng: Random, range: RegionRange): NetworkChain;
}

/** Each chain gets a mass of its own, since a mass keeps caches. */
export function networkPartition(
  [fewest, most]: readonly [number, number],
  massFor: (capacity: number) => NetworkMass,
  meter: Meter,
): NetworkPartition {
  const units = positions(most - fewest + 1, fewest);
  return {
    regions: units.length,
    units,
    start: (rng, range) => new NetworkChain(massFor(units[range[1]]), fewest, range, meter, rng),
  };
}

/** The length of a step within a model, and how often it has been tuned. */
interface Stride {
  scale: number;
  trials: number;
}

/** Death, birth and a move within the model, a third of the time each. An impossible jump becomes a move within. */
export class NetworkChain implements PartitionChain {
  current: Network;
  proposed: Network;
  readonly #mass: NetworkMass;
  readonly #fewest: number;
  readonly #range: RegionRange;
  readonly #meter: Meter;
  /** By region. */
  readonly #strides: readonly { readonly hidden: Stride; readonly output: Stride }[];
  /** That of the pending proposal, unless it is a jump. */
  #stride: Stride | undefined;
  #frozen = false;

  constructor(mass: NetworkMass, fewest: number, range: RegionRange, meter: Meter, rng: Random) {
    this.#mass = mass;
    this.#fewest = fewest;
    this.#range = range;
    this.#meter = meter;
    this.#strides = Array.from({ length: range[1] + 1 }, () => ({
      hidden: { scale: 1, trials: 0 },
      output: { scale: 1, trials: 0 },
    }));
    const stock = stockOfUnits(fewest + range[1], mass);
    this.current = emptyNetwork(stock, mass);
    this.proposed = emptyNetwork(stock, mass);
    while (this.current.size < fewest + range[0]) addUnit(this.current, mass, 0, 1, rng);
    this.#evaluate(this.current);
  }

  propose(rng: Random): number {
    const { current, proposed } = this;
    copyNetwork(current, proposed);
    this.#stride = undefined;
    const move = rng.integer(3);
    let logRatio = 0;
    if (move === 0 && current.region > this.#range[0]) logRatio = death(proposed, rng.integer(current.size));
    else if (move === 1 && current.region < this.#range[1]) logRatio = birth(proposed, this.#mass, rng);
    else this.#moveWithin(rng);
    this.#evaluate(proposed);
    return logRatio;
  }

  settle(accepted: boolean): void {
    const { current, proposed } = this;
    if (accepted) {
      this.current = proposed;
      this.proposed = current;
    }
    if (this.#frozen || !this.#stride) return;
    // A Robbins-Monro step.
    this.#stride.scale *= Math.exp((Number(accepted) - WANTED_ACCEPTANCE) * (++this.#stride.trials + 4) ** -0.7);
  }

  freeze(): void {
    this.#frozen = true;
  }

  /** A block is the weights that feed one hidden unit, or one output. */
  #moveWithin(rng: Random): void {
    const { size, region, outgoing } = this.current;
    const block = rng.integer(size + outgoing.length);
    this.#stride = block < size ? this.#strides[region].hidden : this.#strides[region].output;
    const { scale } = this.#stride;
    if (block < size) shiftUnit(this.proposed, this.#mass, block, scale, rng);
    else sphericalStep(outgoing[block - size], this.proposed.outgoing[block - size], size + 1, scale, rng);
  }

  #evaluate(network: Network): void {
    this.#meter.densities++;
    network.region = network.size - this.#fewest;
    network.logMass = this.#mass.logMass(network);
  }
}
