import type { Random } from "../../numerics/random/random.ts";
import { shuffle } from "../../numerics/random/shuffle.ts";
import type { Sample } from "./samples.ts";

/** Cuts every sample into the same number of batches, so that an epoch meets each point once. */
export class Minibatches {
  /** By step of the epoch and then by sample, the rows of the batch. These views change with each `shuffle`. */
  readonly steps: readonly (readonly Int32Array[])[];
  /** By sample, the most rows in a batch. */
  readonly largest: readonly number[];
  readonly #orders: Int32Array[];

  /** `size` is that of the smallest sample's batches. Larger samples get theirs in proportion. */
  constructor(samples: readonly Sample[], size: number) {
    this.#orders = samples.map(({ points }) => Int32Array.from({ length: points.rows }, (_, index) => index));
    const length = Math.ceil(Math.min(...samples.map(({ points }) => points.rows)) / size);
    this.largest = this.#orders.map((order) => Math.ceil(order.length / length));
    this.steps = Array.from({ length }, (_, step) =>
      this.#orders.map((order) =>
        order.subarray(Math.floor((step * order.length) / length), Math.floor(((step + 1) * order.length) / length)),
      ),
    );
  }

  shuffle(rng: Random): void {
    for (const order of this.#orders) shuffle(order, rng);
  }
}
