import { z } from "zod";
import { gather, subtract, times } from "../../numerics/linear-algebra/vector.ts";
import { logSumExp } from "../../numerics/log-space.ts";
import { maximum, minimum } from "../../numerics/statistics/moments.ts";
import { positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { bootstrapOption, bootstrapped } from "./bootstrap.ts";
import { flatExample } from "./flat-example.ts";
import { centralRows, massOption } from "./tails.ts";
import { tessellate, tessellationOptions } from "./tessellation.ts";
import { lastBeforeGap, lastWithinError } from "./trimming.ts";

/** On any region Z = J / K, where J is its prior mass and K the posterior integral of Y = 1 / L over it (equation 10). */
export const numericalLebesgue = defineEstimator({
  id: "numerical-lebesgue",
  summary: "The harmonic mean with its tail cut off, times the prior mass that is left, by tessellation",
  citation: "Weinberg (2012), Bayesian Analysis 7",
  options: z.strictObject({
    gap: positive.default(0.05).describe("Cut at the first step in the sorted log likelihoods that is wider than this"),
    tolerance: positive.optional().describe("Cut instead at the first term whose relative error is over this"),
    ...tessellationOptions,
    mass: massOption,
    bootstrap: bootstrapOption,
  }),
  needs: ["posteriorLikelihoods"],
  limit: "Off either way, as the tessellation of the prior mass is; meaningless unless the draws far outnumber 2^d",
  example: flatExample,
  run({ draws: { points, logDensity, logLikelihood }, rng }, { gap, tolerance, mass, bootstrap, ...options }) {
    const [logY, logPrior] = [times(logLikelihood, -1), subtract(logDensity, logLikelihood)];
    return bootstrapped(points.rows, bootstrap, rng, (rows) => {
      const ascending = gather(logY, rows).sort();
      const last = tolerance ? lastWithinError(ascending, tolerance) : lastBeforeGap(ascending, gap);
      const kept = centralRows(points, logDensity, rows, mass).filter((row) => logY[row] <= last);
      const logJ = tessellate(points, logPrior, kept, options).logIntegral;
      const { logUpperSum, logLowerSum } = quadratureSums(gather(logY, kept), rows.length);
      return {
        logZ: logJ - logUpperSum,
        diagnostics: {
          keptShare: kept.length / rows.length,
          logPriorMass: logJ,
          // In units of the least Y, as in the paper's figure 1.
          logUpperSum: logUpperSum - ascending[0],
          logLowerSum: logLowerSum - ascending[0],
        },
      };
    });
  },
});

/** The sums of equation 26 for K. The upper telescopes to ΣY / N, and the lower has the least Y in place of the greatest. */
function quadratureSums(logY: Float64Array, draws: number): { logUpperSum: number; logLowerSum: number } {
  const lower = logY.slice();
  lower[logY.indexOf(maximum(logY))] = minimum(logY);
  return { logUpperSum: logSumExp(logY) - Math.log(draws), logLowerSum: logSumExp(lower) - Math.log(draws) };
}
