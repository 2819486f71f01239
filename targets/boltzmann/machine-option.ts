import { z } from "zod";
import { InputError } from "../../errors/input-error.ts";
import { MOST_WEIGHTS } from "../../numerics/kernels/packed-layer.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { TargetContext } from "../contract.ts";
import { dimensionOption, positive } from "../definition.ts";
import { once } from "../once.ts";
import { gradientEstimatorFor, gradientMethodOptions } from "./gradient-methods.ts";
import { machineOf } from "./machine.ts";
import { flatten, type Parameters, tinyParameters, unflatten } from "./parameters.ts";
import { inlineParameters, inlineWeights, storedParameters } from "./stored-weights.ts";
import { ascentOptions, batchesOf, randomParameters, train } from "./training.ts";

const trainingOption = z.strictObject({
  hidden: dimensionOption.describe("The number of hidden units"),
  ...gradientMethodOptions.shape,
  ...ascentOptions.shape,
  initialDeviation: positive.default(0.01).describe("Of the normal weights at the start; the biases start at zero"),
  seed: z.int().default(1).describe("Chooses the trained machine, which does not depend on the experiment's seed"),
  redraw: z.boolean().default(false).describe("Train another machine for each repetition, by the experiment's seed"),
});

export const machineOption = z.strictObject({
  file: z.string().min(1).optional().describe("A table of units, with the columns layer, bias and weights"),
  inline: inlineWeights.optional().describe("The parameters themselves"),
  tiny: z
    .strictObject({
      visible: dimensionOption.describe("The number of visible units"),
      hidden: dimensionOption.describe("The number of hidden units"),
      phase: z.number().default(0).describe("Added to the argument of the sine"),
    })
    .optional()
    .describe("Weights 1.5 sin(i j + phase), visible biases 0.5 cos i and hidden biases -0.1 j"),
  train: trainingOption.optional().describe("Trained on the data at first use, and kept on disk"),
});

/** A machine whose size is known, though it may not have been trained yet. */
export interface PlannedMachine {
  readonly visible: number;
  readonly hidden: number;
  /** All that its parameters follow from, beside the files read. */
  readonly settings: unknown;
  parameters(): Parameters;
}

/** What a machine can be trained on. */
export interface Examples {
  readonly units: number;
  readonly settings: unknown;
  batches(size: number, rng: Random): () => Matrix;
}

export function examplesOf(data: Matrix, settings: unknown): Examples {
  return { units: data.columns, settings, batches: (size, rng) => batchesOf(data, size, rng) };
}

export function planMachine(
  option: z.output<typeof machineOption>,
  examples: Examples | undefined,
  context: TargetContext,
): PlannedMachine {
  const planned = fromSource(option, examples, context);
  if (examples && examples.units !== planned.visible) {
    throw new InputError(`This machine has ${planned.visible} visible units, but is given ${examples.units} values.`);
  }
  if (planned.visible * planned.hidden > MOST_WEIGHTS)
    throw new InputError(`A machine can have at most ${MOST_WEIGHTS} weights.`);
  return planned;
}

/** `start` replaces the random parameters. */
export function planTraining(
  training: z.output<typeof trainingOption>,
  examples: Examples,
  context: TargetContext,
  start?: () => Parameters,
): PlannedMachine {
  const { hidden, batch, initialDeviation } = training;
  const settings = ["trained machine", training, examples.settings, start !== undefined];
  // Asked for now, so that planning knows whether the machine changes with the repetition.
  const rng = context.dataStream(["training", training.seed], training.redraw);
  const trained = (): Float64Array => {
    const first = start?.() ?? randomParameters(examples.units, hidden, initialDeviation, rng.fork("start"));
    const nextBatch = examples.batches(batch, rng.fork("batches"));
    return flatten(train(machineOf(first), nextBatch, gradientEstimatorFor(training), training, rng));
  };
  return {
    visible: examples.units,
    hidden,
    settings,
    parameters: once(() => unflatten(context.cached(settings, trained), examples.units)),
  };
}

function fromSource(
  option: z.output<typeof machineOption>,
  examples: Examples | undefined,
  context: TargetContext,
): PlannedMachine {
  const { file, inline, tiny, train: training } = option;
  const given = (parameters: Parameters): PlannedMachine => ({
    visible: parameters.weights.rows,
    hidden: parameters.weights.columns,
    settings: option,
    parameters: () => parameters,
  });
  if ([file, inline, tiny, training].filter((source) => source !== undefined).length === 1) {
    if (file !== undefined) return given(storedParameters(context.table(file)));
    if (inline) return given(inlineParameters(inline));
    if (tiny) return given(tinyParameters(tiny.visible, tiny.hidden, tiny.phase));
    if (training && examples) return planTraining(training, examples, context);
    throw new InputError("A machine can be trained only if the target has data.");
  }
  throw new InputError("Give exactly one of file, inline, tiny and train.");
}
