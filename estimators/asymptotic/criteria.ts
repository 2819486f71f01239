import { z } from "zod";
import { evaluateAt } from "../../numerics/density.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { highestLogLikelihood, maximumNeeds, maximumOptions } from "./maximum-likelihood.ts";

/** One observation at zero: the deviance is log 2π + mean², and the posterior is N(0, 1/2). */
const AT_ZERO = { use: "gaussian-mean", data: { inline: { y: [0] } } };

export const bic = defineEstimator({
  id: "bic",
  summary: "Schwarz's approximation to log Z, which is minus half the Bayesian information criterion",
  citation: "Schwarz (1978), Annals of Statistics 6",
  options: maximumOptions.extend({
    observations: count.optional().describe("The sample size; by default the target's, if it offers data subsets"),
  }),
  needs: [],
  needsFor: (options) => [...maximumNeeds(options), ...(options.observations ? [] : ["dataSubsets" as const])],
  limit: "Off by a constant that depends on the prior, which it ignores",
  deterministic: true,
  // It is exact for a prior at the sample mean whose variance is (n - 1) / n of an observation's.
  example: { target: { use: "gaussian-mean", data: { inline: { y: [-1, 1] } }, prior: { variance: 0.5 } } },
  run(context, { observations = context.target.dataSubsets.size, ...options }) {
    return { logZ: highestLogLikelihood(context, options) - (context.target.dimension / 2) * Math.log(observations) };
  },
});

export const aic = defineEstimator({
  id: "aic",
  summary: "Akaike's information criterion, which ranks models by prediction and does not estimate Z",
  citation: "Akaike (1974), IEEE Transactions on Automatic Control 19",
  options: maximumOptions,
  needs: [],
  needsFor: maximumNeeds,
  deterministic: true,
  example: { target: { ...AT_ZERO, truth: { aic: LOG_TWO_PI + 2 } } },
  run: (context, options) => ({ aic: 2 * context.target.dimension - 2 * highestLogLikelihood(context, options) }),
});

export const dic = defineEstimator({
  id: "dic",
  summary: "The deviance information criterion, which ranks models by prediction and does not estimate Z",
  citation: "Spiegelhalter, Best, Carlin and van der Linde (2002), Journal of the Royal Statistical Society B 64",
  options: z.strictObject({}),
  needs: ["posteriorLikelihoods", "logLikelihood"],
  example: { target: { ...AT_ZERO, truth: { dic: LOG_TWO_PI + 1 } } },
  run({ target, draws }) {
    const meanDeviance = -2 * mean(draws.logLikelihood);
    const effectiveParameters = meanDeviance + 2 * evaluateAt(target.logLikelihood, columnMeans(draws.points));
    return { dic: meanDeviance + effectiveParameters, diagnostics: { effectiveParameters } };
  },
});
