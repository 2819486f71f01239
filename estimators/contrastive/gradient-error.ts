import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { add, dot, squaredDistance, subtract, times } from "../../numerics/linear-algebra/vector.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import type { RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { type Context, defineStage } from "../../samplers/stage.ts";
import { batchesWithin } from "../../targets/boltzmann/gradient-methods.ts";
import type { Truths } from "../../targets/contract.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { EXAMPLE_TARGET, type GradientRun, gradientMoments, gradientRunOptions, KRAUSE } from "./gradient-moments.ts";

const pairedOptions = gradientRunOptions.extend({
  iterations: count.multipleOf(2).default(100).describe("The estimates, half in each of two independent runs"),
});

const referenceOption = pairedOptions.pick({ intervals: true, warmUp: true, batch: true, iterations: true });

/** Drawn anew in each repetition, so that its noise shows in their spread. */
const temperedReference = defineStage({
  id: "tempered-gradient",
  per: "repetition",
  needs: ["rbm", "binaryData"],
  options: referenceOption,
  run: (context, options) =>
    twoRuns(context, pairedOptions.parse({ ...options, method: "parallel-tempering" })).map((run) => run.mean),
});

/**
 * The errors of two independent runs have the squared bias as their expected product. So no Monte Carlo floor has to be
 * estimated, and the estimates within a run may depend on each other, as those of persistent chains do.
 */
export const gradientError = defineEstimator({
  id: "gradient-error",
  summary: "The squared bias and the variance, per parameter, of an estimator of an RBM's likelihood gradient",
  citation: `${KRAUSE}, table 1`,
  needs: ["rbm", "binaryData"],
  needsFor: ({ reference }) => (reference ? [] : (["truth"] as const)),
  options: pairedOptions.extend({
    reference: referenceOption.optional().describe("Runs of parallel-tempering that replace the exact gradient"),
    keepMean: z.boolean().default(false).describe("Also give the mean of the estimates, as `gradient`"),
  }),
  example: { target: EXAMPLE_TARGET, options: { method: "pcd", warmUp: 10, keepMean: true } },
  budget: (evaluations, options) => ({ options: { iterations: 2 * batchesWithin(evaluations / 2, options) } }),
  run(context, options) {
    const truths = options.reference ? context.shared(temperedReference, options.reference) : exactTwice(context.truth);
    const [first, second] = twoRuns(context, options);
    const parameters = first.mean.length;
    const average = midpoint(first.mean, second.mean);
    const withinRuns = mean(midpoint(first.variance, second.variance));
    return {
      squaredBias: dot(subtract(first.mean, truths[0]), subtract(second.mean, truths[1])) / parameters,
      gradientVariance: withinRuns + squaredDistance(first.mean, second.mean) / (2 * parameters),
      squaredDistance: squaredDistance(average, midpoint(truths[0], truths[1])) / parameters,
      gradient: options.keepMean ? average : undefined,
    };
  },
});

function twoRuns({ target, rng }: Context<"rbm" | "binaryData">, run: GradientRun): RunningMoments[] {
  const half = { ...run, iterations: run.iterations / 2 };
  return [1, 2].map((number) => gradientMoments(target.rbm(), target.binaryData.training, half, rng.fork(number)));
}

/** One noisy truth would add the same error to every repetition, where no standard error could show it. */
function exactTwice({ gradient }: Truths): Float64Array[] {
  if (gradient?.kind !== "exact" || typeof gradient.value === "number")
    throw new Failure(
      "error",
      "There is no exact gradient. Set exactGradient on the target, or give a reference here.",
    );
  const exact = Float64Array.from(gradient.value);
  return [exact, exact];
}

function midpoint(left: Float64Array, right: Float64Array): Float64Array {
  return times(add(left, right), 0.5);
}
