import { z } from "zod";
import { Adam } from "../../numerics/optimisation/adam.ts";
import type { Random } from "../../numerics/random/random.ts";
import { count, positive } from "../../targets/definition.ts";
import type { Minibatches } from "./minibatches.ts";

export const descentOptions = z.strictObject({
  penalty: z.number().nonnegative().default(1e-5).describe("λ, the weight of |θ|²"),
  batch: count.default(10).describe("The points of each task in a step; larger samples give more, in proportion"),
  epochs: count.default(100).describe("The passes over the points"),
  rate: positive.default(0.003).describe("Adam's first rate"),
  decay: positive.max(1).default(0.99).describe("The factor on the rates after each epoch"),
});

/** Calls `step` on each batch of each epoch, with the factor on the rates. */
export function descend(
  batches: Minibatches,
  options: z.output<typeof descentOptions>,
  rng: Random,
  step: (rows: readonly Int32Array[], decay: number) => void,
): void {
  for (let epoch = 0, decay = 1; epoch < options.epochs; epoch++, decay *= options.decay) {
    batches.shuffle(rng);
    for (const rows of batches.steps) step(rows, decay);
  }
}

/** Arrays that Adam moves together, in place. A step uses up their gradients. */
export class Block {
  readonly #parts: readonly { values: Float64Array; gradient: Float64Array; adam: Adam }[];

  constructor(parts: readonly { values: Float64Array; gradient: Float64Array }[]) {
    this.#parts = parts.map((part) => ({ ...part, adam: new Adam(part.values.length) }));
  }

  step(rate: number): void {
    for (const { values, gradient, adam } of this.#parts) {
      const ascent = adam.direction(gradient, gradient);
      for (let at = 0; at < values.length; at++) values[at] -= rate * ascent[at];
    }
  }

  coast(rate: number): void {
    for (const { gradient } of this.#parts) gradient.fill(0);
    this.step(rate);
  }
}
