import { z } from "zod";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { Adam } from "../../numerics/optimisation/adam.ts";
import type { Random } from "../../numerics/random/random.ts";
import { count, positive } from "../../targets/definition.ts";
import { controlsOf } from "./expansion.ts";
import { Minibatches } from "./minibatches.ts";
import { Objective, type Parameters } from "./objective.ts";
import { LearntRelation } from "./relation.ts";
import type { Control, Sample } from "./samples.ts";
import { type KernelOptions, kernelFor } from "./tuning.ts";

export const descentOptions = z.strictObject({
  penalty: z.number().nonnegative().default(1e-5).describe("λ, the weight of |θ|²"),
  batch: count.default(10).describe("The points of each task in a step; larger samples give more, in proportion"),
  epochs: count.default(100).describe("The passes over the points"),
  rate: positive.default(0.003).describe("Adam's first rate"),
  decay: positive.max(1).default(0.99).describe("The factor on the rates after each epoch"),
});

export const learningOptions = z.strictObject({
  relationRate: positive.optional().describe("Adam's first rate for B; by default the same as for the rest"),
  coasting: z
    .boolean()
    .default(false)
    .describe("While one block steps, the other moves on by its momentum, as when one Adam holds both"),
});

type Options = KernelOptions & z.output<typeof descentOptions>;

/** Sun et al. (2023), algorithm 2. */
export function fixedRelationFit(
  samples: readonly Sample[],
  relation: Matrix,
  options: Options,
  rng: Random,
): Control[] {
  const { objective, gradient, block, descend } = prepared(samples, options, rng);
  descend((decay) => {
    objective.parameterGradient(relation, gradient);
    block.step(decay * options.rate);
  });
  return controlsOf(samples, objective.expansion(relation));
}

/** Algorithm 1, with the step for B first. */
export function learntRelationFit(
  samples: readonly Sample[],
  start: Matrix,
  options: Options & z.output<typeof learningOptions>,
  rng: Random,
): Control[] {
  const { rate, relationRate = rate, coasting } = options;
  const { objective, gradient, block, descend } = prepared(samples, options, rng);
  const relation = new LearntRelation(start);
  const [inEntries, inFactor] = [new Float64Array(start.values.length), new Float64Array(start.values.length)];
  const relationBlock = new Block([{ values: relation.parameters, gradient: inFactor }]);
  descend((decay) => {
    objective.relationGradient(relation.matrix, inEntries);
    relation.gradient(inEntries, inFactor);
    relationBlock.step(decay * relationRate);
    if (coasting) block.coast(decay * rate);
    relation.refresh();

    objective.parameterGradient(relation.matrix, gradient);
    block.step(decay * rate);
    if (coasting) relationBlock.coast(decay * relationRate);
    relation.refresh();
  });
  return controlsOf(samples, objective.expansion(relation.matrix));
}

interface Descent {
  readonly objective: Objective;
  /** Steps θ and β by what `gradient` holds. */
  readonly block: Block;
  readonly gradient: Parameters;
  /** Calls `step` on each batch of each epoch, with the factor on the rates. */
  descend(step: (decay: number) => void): void;
}

function prepared(samples: readonly Sample[], options: Options, rng: Random): Descent {
  const batches = new Minibatches(samples, options.batch);
  const objective = new Objective(samples, kernelFor(samples, options, rng), options.penalty, batches.largest);
  const { coefficients, intercepts } = objective.parameters;
  const gradient = structuredClone(objective.parameters);
  return {
    objective,
    gradient,
    block: new Block([
      { values: coefficients.values, gradient: gradient.coefficients.values },
      { values: intercepts, gradient: gradient.intercepts },
    ]),
    descend: (step) =>
      descend(batches, options, rng, (rows, decay) => {
        objective.select(rows);
        step(decay);
      }),
  };
}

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
