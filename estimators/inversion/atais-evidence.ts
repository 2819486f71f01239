import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { type MatrixDistribution, wishartAbout } from "../../numerics/distributions/wishart.ts";
import type { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { exponentials, logarithms } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { maximum, sum } from "../../numerics/statistics/moments.ts";
import type { RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { effectiveCount } from "../../numerics/statistics/weighted-moments.ts";
import { count, positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import type { Estimate } from "../estimate.ts";
import { normalise } from "../log-mean.ts";
import { EXAMPLE_PROBLEM } from "./example.ts";
import { matrixOptions, matrixProposal, noisePosterior } from "./matrices.ts";
import { type Recycled, recycle, recyclingOptions, weightedMoments } from "./recycling.ts";
import { affordable, ataisSearch, searchOptions } from "./search.ts";
import { checkDimensions } from "./start.ts";
import { INVERSION_NEEDS } from "./trials.ts";

export const ataisEvidence = defineEstimator({
  id: "atais-evidence",
  summary:
    "The draws of ATAIS reweighed against random noise covariances, for the evidence and intervals on the covariance",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), section 5",
  options: searchOptions.extend({
    ...recyclingOptions.shape,
    ...matrixOptions.shape,
    matrices: count.default(1000).describe("The draws of Σ, J"),
    fittedPrior: z
      .union([positive, z.array(positive).min(1)])
      .optional()
      .describe(
        "The degrees of a Wishart about the estimate of Σ, as both prior and proposal; of a list, those of greatest Z. " +
          "That prior has seen the data, so the results are `logFittedZ`, `fittedMean` and `fittedSecondMoment`",
      ),
  }),
  needs: INVERSION_NEEDS,
  needsFor: ({ fittedPrior }) => (fittedPrior === undefined ? (["noisePrior"] as const) : []),
  example: { target: EXAMPLE_PROBLEM, options: { iterations: 10, matrices: 40 } },
  check(options, space) {
    checkDimensions(options, space);
    if (options.fittedPrior === undefined || options.noiseProposal === "fitted") return;
    throw new OptionError(["noiseProposal"], "A fitted prior is its own proposal.");
  },
  budget: (evaluations, options) => ({ options: affordable(evaluations, options) }),
  run({ target, shared, rng }, { denominator, discard, noiseProposal, level, matrices, fittedPrior, ...settings }) {
    const { iterations, noise } = shared(ataisSearch, settings);
    const draws = recycle(target, iterations, { denominator, discard });
    const rest = ({ moments, drawn, shares }: Joint, diagnostics = {}): Estimate => ({
      ...noisePosterior(drawn, shares, level, rng),
      diagnostics: {
        effectiveSize: moments.effectiveSize,
        effectiveMatrices: effectiveCount(shares),
        ...diagnostics,
      },
    });
    if (fittedPrior === undefined) {
      const joint = reweigh(
        draws,
        target.noisePrior,
        matrixProposal(noiseProposal, target, () => noise),
        matrices,
        rng,
      );
      const { logMeanWeight, mean, secondMoment } = joint.moments;
      return { logZ: logMeanWeight, mean, secondMoment, ...rest(joint) };
    }
    const candidates = [fittedPrior].flat().map((degrees) => {
      const fewest = target.inversion.outputs - 1;
      if (degrees <= fewest) throw new OptionError(["fittedPrior"], `Expected more than ${fewest} degrees.`);
      const prior = wishartAbout(noise, degrees);
      return { degrees, ...reweigh(draws, prior, prior, matrices, rng) };
    });
    const [best] = candidates.sort((left, right) => right.moments.logMeanWeight - left.moments.logMeanWeight);
    const { logMeanWeight, mean, secondMoment } = best.moments;
    return {
      logFittedZ: logMeanWeight,
      fittedMean: mean,
      fittedSecondMoment: secondMoment,
      ...rest(best, { degrees: best.degrees }),
    };
  },
});

interface Joint {
  /** Of θ, with Σ summed out. */
  readonly moments: RunningMoments;
  readonly drawn: readonly PositiveDefinite[];
  /** The weights of the matrices, with θ summed out. Their mean is 1. */
  readonly shares: Float64Array;
}

/** Equations 48 to 56: every draw of θ with every draw of Σ. Only the two margins of the weights are kept. */
export function reweigh(
  draws: Recycled,
  prior: MatrixDistribution,
  proposal: MatrixDistribution,
  matrices: number,
  rng: Random,
): Joint {
  const drawn = Array.from({ length: matrices }, () => proposal.sample(rng));
  const [terms, totals] = [0, 1].map(() => new Float64Array(draws.points.rows));
  // The totals are in units of exp(this), the largest weight so far.
  let logUnit = -Infinity;
  const logSums = Float64Array.from(drawn, (matrix) => {
    const largest = maximum(draws.logWeights(matrix, terms));
    const logLargest = largest + prior.logDensity(matrix) - proposal.logDensity(matrix);
    if (logLargest === -Infinity) return -Infinity;
    exponentials(terms, largest, terms);
    const [kept, added] = [logUnit - logLargest, logLargest - logUnit].map((gap) => Math.exp(Math.min(0, gap)));
    for (let index = 0; index < totals.length; index++) totals[index] = kept * totals[index] + added * terms[index];
    logUnit = Math.max(logUnit, logLargest);
    return logLargest + Math.log(sum(terms));
  });
  const logWeights = logarithms(totals).map((logTotal) => logTotal + logUnit - Math.log(matrices));
  return { moments: weightedMoments(draws.points, logWeights), drawn, shares: normalise(logSums).shares };
}
