import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { randomSet } from "../../numerics/random/subset.ts";
import type { ChainState, CoupledKernel } from "../../samplers/coupled/kernel.ts";
import { unbiasedAverage } from "../../samplers/coupled/unbiased-average.ts";
import { defineStage, type View } from "../../samplers/stage.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { tuneLengths } from "./lengths.ts";
import { CITATION, checkCoupling, couplingOptions } from "./options.ts";
import { checkKernel, pathNeeds } from "./path-options.ts";
import { type PathContext, pathOf } from "./paths.ts";
import { averageOf, meetingDiagnostics, replicateCount } from "./replicates.ts";

const validationOptions = couplingOptions.extend({
  heldOut: count.default(1).describe("The observations in each random validation set"),
  path: z
    .enum(["validation-tempering", "covariate-scaling"])
    .default("validation-tempering")
    .describe("How the validation set enters: by a power of its likelihood, or by a factor on its predictors"),
  loss: z
    .enum(["predictiveLoss", "squaredError"])
    .default("predictiveLoss")
    .describe("-log p(validation | training), or the squared error of predictive draws"),
});

type ValidationOptions = z.output<typeof validationOptions>;

/** Equation 4 of the paper. The quantity's name ends in `heldOut`, so it is never judged by the truth of another size. */
export const unbiasedCrossValidation = defineEstimator({
  id: "unbiased-cv",
  summary: "A Bayesian cross-validation score without bias, from coupled chains on random splits of the data",
  citation: CITATION,
  options: validationOptions,
  needs: [],
  needsFor: (options) => [...pathNeeds(options), ...(options.loss === "squaredError" ? [options.loss] : [])],
  prefers: ["validationTempering"],
  check(options, target: View<never, "dataSubsets">) {
    checkCoupling(options, target);
    checkKernel(options);
    const size = target.dataSubsets?.size ?? 0;
    if (options.heldOut >= size)
      throw new OptionError(["heldOut"], `Some of the ${size} rows must be left to train on.`);
  },
  example: {
    target: { use: "flat-regression", data: { inline: { y: [-1.2, -0.9, -0.6, -0.3, 0, 0.2, 0.5, 0.8, 1, 1.3] } } },
    options: { warmUp: 5, iterations: 12 },
  },
  budget: (evaluations) => ({ options: { evaluations } }),
  run(context, options) {
    const tuning = context.shared(splitPilot, { ...options, replicates: undefined });
    const lengths = { ...tuning, mostSteps: options.mostSteps };
    const replicates = Array.from({ length: replicateCount(options, tuning) }, () => {
      const { heldOut, temperature, logStart, kernel } = randomSplit(context, options);
      const squaredError = options.loss === "squaredError" && context.target.squaredError(heldOut);
      const loss = ({ point, slope }: ChainState): number[] => [squaredError ? squaredError(point) : -logStart - slope];
      const { value, meetingTime } = unbiasedAverage(kernel, loss, lengths, context.rng);
      return { ...(heldOut.length === 1 && { row: heldOut[0] + 1 }), temperature, meetingTime, estimate: value[0] };
    });
    return {
      [`${options.loss}.${options.heldOut}`]: averageOf(replicates.map(({ estimate }) => estimate)),
      diagnostics: meetingDiagnostics(replicates),
      tables: { replicates },
    };
  },
});

const splitPilot = defineStage({
  id: "split-meeting-pilot",
  per: "cell",
  options: validationOptions,
  needs: [],
  needsFor: pathNeeds,
  prefers: ["validationTempering"],
  run: (context, options) => tuneLengths([() => randomSplit(context, options).kernel], options, context.rng)[0],
});

/** The squared error is a mean given the training set alone, which is where the path starts. */
function randomSplit(
  context: PathContext,
  options: ValidationOptions,
): { heldOut: number[]; temperature: number; logStart: number; kernel: CoupledKernel } {
  const heldOut = randomSet(context.target.dataSubsets.size, options.heldOut, context.rng);
  const temperature = options.loss === "squaredError" ? 0 : context.rng.uniform();
  const { logStart, at } = pathOf(context, options, heldOut);
  return { heldOut, temperature, logStart, kernel: at(temperature) };
}
