import { evaluate, type LogDensity } from "../../numerics/density.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { add } from "../../numerics/linear-algebra/vector.ts";
import type { Draws, DrawsWithLikelihood } from "../../samplers/draws.ts";
import { weightedSample } from "../../samplers/proposals/weighted-sample.ts";
import { logIndicators, type Region } from "../../samplers/region.ts";
import type { Context, View } from "../../samplers/stage.ts";
import type { Estimate } from "../estimate.ts";
import { type Factor, logMean, logProduct, reciprocal } from "../log-mean.ts";

const CERTAIN: Factor = { value: 0, stdError: 0 };

/** log W(A), the mass that a density gives a region, by importance sampling (Lenk 2009; Oishi 2026, equation 17). */
export function logRegionMass(
  { target, rng }: Context<"logPrior" | "logLikelihood">,
  density: LogDensity,
  region: Region,
  proposal: Distribution,
  draws: number,
): Factor {
  if (!region.box && region.level === undefined) return CERTAIN;
  const { points, logRatios } = weightedSample(density, proposal, rng, draws);
  const inside = logIndicators(region, points, () => likelihoodWithinPrior(target, points));
  return logMean(add(logRatios, inside));
}

/** A weighting density may reach beyond the prior's support, where what the likelihood says means nothing. */
function likelihoodWithinPrior(target: View<"logPrior" | "logLikelihood">, points: Matrix): Float64Array {
  const logPriors = evaluate(target.logPrior, points);
  return evaluate(target.logLikelihood, points).map((value, at) => (logPriors[at] > -Infinity ? value : -Infinity));
}

/** Z is W(A) over the posterior mean of the terms 1_A w / (prior × likelihood) (Oishi 2026, equation 16). */
export function correctedReciprocal(logMass: Factor, logTerms: Float64Array, draws: Draws): Estimate {
  return {
    logZ: logProduct(logMass, reciprocal(logMean(logTerms, draws))),
    diagnostics: { regionMass: Math.exp(logMass.value) },
  };
}

/** The log indicator of a region at posterior draws, whose mean is P(A | y). */
export function drawsInside(region: Region, { points, logLikelihood }: DrawsWithLikelihood): Float64Array {
  return logIndicators(region, points, () => logLikelihood);
}
