import { z } from "zod";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { positive } from "../../targets/definition.ts";
import { Block, descend, type descentOptions } from "./descent.ts";
import { controlsOf } from "./expansion.ts";
import { Minibatches } from "./minibatches.ts";
import { Objective, type Parameters } from "./objective.ts";
import { LearntRelation } from "./relation.ts";
import type { Control, Sample } from "./samples.ts";
import { type KernelOptions, kernelFor } from "./tuning.ts";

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
  /** Selects each batch in the objective before it calls `step`. */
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
