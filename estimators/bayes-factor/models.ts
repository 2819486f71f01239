import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { constrainedPoints, freeDensity } from "../../numerics/bijection.ts";
import { evaluateAt, type LogDensity } from "../../numerics/density.ts";
import { onSlice } from "../../samplers/chains/conditional-walk.ts";
import type { Context } from "../../samplers/stage.ts";
import type { Target } from "../../targets/contract.ts";
import { count } from "../../targets/definition.ts";
import { type Composition, estimatorOption } from "../contract.ts";
import type { Estimate } from "../estimate.ts";
import { logZOf } from "../estimate.ts";
import type { Factor } from "../log-mean.ts";
import { nullOptions, nullSlice } from "../ordinate/null-hypothesis.ts";

export const modelOptions = z.strictObject({
  against: nullOptions
    .optional()
    .describe("A model that fixes some parameters and keeps the prior on the rest, for `logPartialBayesFactor`"),
  numerator: z
    .enum(["target", "null"])
    .default("target")
    .describe(
      "Whose evidence is on top. An arithmetic mean over training sets is stable only with the larger model there",
    ),
  estimator: estimatorOption
    .prefault({ use: "bridge" })
    .describe("Of each evidence; its `sampler` is by default metropolis"),
  evaluations: count.optional().describe("A budget for all the evidences together"),
});

export type ModelOptions = z.output<typeof modelOptions>;

export type ModelContext = Context<"logPrior" | "logLikelihood", "samplePrior"> & Composition;

/** The evidence of a model's prior with some likelihood of the target's parameters. Its error is NaN if unknown. */
type Evidence = (logLikelihood: LogDensity) => Promise<Factor>;

/** The target's prior with another likelihood, or with its own. Nothing else that the target offers carries over. */
export function withLikelihood(target: ModelContext["target"], logLikelihood = target.logLikelihood): Target {
  const { dimension, bounds, bijection, logPrior, samplePrior } = target;
  return { dimension, bounds, bijection, logPrior, samplePrior, logLikelihood };
}

/** The target, and then the null model if there is one. `cost` is that of one point under each of the likelihoods in turn. */
export function modelsOf(
  context: ModelContext,
  { against, estimator, evaluations }: ModelOptions,
  cost: number,
): Evidence[] {
  const { target } = context;
  const { bijection, logPrior } = target;
  const slice = against && nullSlice(against, target);
  const budget = evaluations && Math.floor(evaluations / (slice?.moving.length ? 2 * cost : cost));
  const choice = budget ? estimator : { sampler: { draws: context.sampleSize }, ...estimator };
  const estimate = async (derived: Target): Promise<Factor> =>
    evidenceIn(await context.estimate(choice, derived, budget));

  const whole: Evidence = (logLikelihood) => estimate(withLikelihood(target, logLikelihood));
  if (!slice) return [whole];
  const restricted: Evidence = async (logLikelihood) => {
    const ofFree: LogDensity = (free, out) => logLikelihood(constrainedPoints(free, bijection), out);
    if (slice.moving.length === 0) return { value: evaluateAt(ofFree, slice.through), stdError: 0 };
    return estimate({
      dimension: slice.moving.length,
      logPrior: onSlice(freeDensity(logPrior, bijection), slice),
      logLikelihood: onSlice(ofFree, slice),
    });
  };
  return [whole, restricted];
}

function evidenceIn(estimate: Estimate): Factor {
  const { value = Number.NaN, sign = 1, stdError = Number.NaN } = logZOf(estimate);
  if (sign === 1 && Number.isFinite(value)) return { value, stdError };
  throw new Failure("not-finite", "The estimator gave no positive estimate of an evidence.");
}
