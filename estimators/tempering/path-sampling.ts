import { z } from "zod";
import { mean } from "../../numerics/statistics/moments.ts";
import { stratifiedVariance } from "../../numerics/statistics/stratified.ts";
import { count, positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { logMean, logProduct } from "../log-mean.ts";

/**
 * log Z is the mean of log likelihood / p(t), with the temperature t drawn from p. Unlike a ladder, that leaves no error
 * of discretisation. The path jumps at t = 0 where the likelihood can vanish, and prior draws measure the jump.
 */
export const pathSampling = defineEstimator({
  id: "path-sampling",
  summary: "Averages the log likelihood over tempered posteriors at random temperatures",
  citation: "Gelman and Meng (1998), Statistical Science 13",
  options: z.strictObject({
    power: positive.max(20).default(5).describe("A temperature is a uniform number to this power"),
    strata: count
      .max(10_000)
      .default(15)
      .describe("Equal parts of the unit interval that those numbers are spread over"),
    perStratum: count.min(2).max(100_000).default(2).describe("The temperatures drawn in each stratum"),
  }),
  needs: ["temperedDraws"],
  example: { target: { use: "gaussian", logZ: -3 }, options: { power: 3, strata: 6 } },
  budget: (evaluations, { strata, perStratum }) => ({
    sampling: Math.floor(evaluations / (strata * perStratum + 2)),
  }),
  run({ tempered, rng }, { power, strata, perStratum }) {
    const uniforms = new Float64Array(strata * perStratum)
      .map((_, index) => (Math.floor(index / perStratum) + rng.uniform()) / strata)
      .sort();
    const [prior, ...rungs] = tempered([0, ...uniforms.map((u) => u ** power), 1]);
    // Measured from the posterior's level, or the chance variation of 1 / p(t) would multiply any constant in the likelihood.
    const level = mean(rungs[uniforms.length].logLikelihood);
    const terms = uniforms.map((u, index) => power * u ** (power - 1) * (mean(rungs[index].logLikelihood) - level));
    const jump = logMean(
      prior.logLikelihood.map((value) => (value === -Infinity ? value : 0)),
      prior,
    );
    return {
      logZ: logProduct(jump, {
        value: level + mean(terms),
        stdError: Math.sqrt(stratifiedVariance(terms, perStratum)),
      }),
    };
  },
});
