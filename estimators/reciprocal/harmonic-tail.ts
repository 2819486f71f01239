import { z } from "zod";
import { times } from "../../numerics/linear-algebra/vector.ts";
import { type Dependence, varianceOfMean } from "../../numerics/statistics/autocorrelation.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { sorted } from "../../numerics/statistics/quantiles.ts";
import { defineEstimator } from "../contract.ts";
import type { Scalar, Tables } from "../estimate.ts";

const LEVELS = 60;

/**
 * The harmonic mean is the integral of M(Y), the share of draws whose 1 / L exceeds Y. Where M falls as Y^(-1 / shape),
 * that integral settles only if the shape is under 1, and has a variance only if it is under 1/2. This describes the
 * range that the draws reached: beyond it, a proper prior always makes the integral finite.
 */
export const harmonicTail = defineEstimator({
  id: "harmonic-tail",
  summary: "The tail shape of 1 / likelihood: a harmonic mean exists under 1, and has a finite variance under 0.5",
  citation: "Weinberg (2012), Bayesian Analysis 7, appendix 1; Hill (1975), Annals of Statistics 3",
  options: z.strictObject({
    table: z.boolean().default(false).describe("Hand over M(Y) and its partial integrals, as the table `tail`"),
  }),
  needs: ["posteriorLikelihoods"],
  // In two dimensions M is exactly a power of Y.
  example: { target: { use: "gaussian-data-free", dimension: 2, variance: 1, truth: { tailShape: 0.5 } } },
  run({ draws }, { table }) {
    const logY = times(draws.logLikelihood, -1);
    const ascending = sorted(logY);
    return {
      tailShape: hillShape(logY, ascending, draws),
      tables: table ? { tail: partialIntegrals(ascending) } : undefined,
    };
  },
});

/** The mean excess of log Y over a threshold, which 3√N draws pass, or a fifth of them if that is fewer. */
function hillShape(logY: Float64Array, ascending: Float64Array, dependence: Dependence): Scalar {
  const tail = Math.ceil(Math.min(3 * Math.sqrt(logY.length), logY.length / 5));
  const threshold = ascending[logY.length - tail - 1];
  const value = mean(ascending.subarray(-tail)) - threshold;
  const influences = logY.map((each) => (each > threshold ? ((each - threshold - value) * logY.length) / tail : 0));
  return { value, stdError: Math.sqrt(varianceOfMean(influences, dependence)) };
}

/** M(Y) and its integral K(Y) - K(Y₀), with Y in units of its least value Y₀ (equations 22 and 25). */
function partialIntegrals(ascending: Float64Array): Tables[string] {
  const { length } = ascending;
  const logRatios = ascending.map((each) => each - ascending[0]);
  let [passed, total] = [0, 0];
  return Array.from({ length: LEVELS }, (_, step) => {
    const logY = (logRatios[length - 1] * step) / LEVELS;
    while (passed < length && logRatios[passed] <= logY) total += Math.exp(logRatios[passed++]);
    const measure = 1 - passed / length;
    return { logY, measure, integral: total / length + measure * Math.exp(logY) - 1 };
  });
}
