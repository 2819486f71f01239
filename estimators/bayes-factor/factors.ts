import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { atOption } from "../../errors/option-error.ts";
import { raised } from "../../numerics/density.ts";
import { positions } from "../../numerics/spans.ts";
import type { DataSubsets, Space } from "../../targets/contract.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator, type Spending } from "../contract.ts";
import { nullSlice } from "../ordinate/null-hypothesis.ts";
import { type ModelOptions, modelOptions, withLikelihood } from "./models.ts";
import { trainedFactors } from "./training.ts";
import { trainingSets } from "./training-sets.ts";

const family = {
  prefers: ["samplePrior"],
  delegates: ["estimator"],
  derivedTarget: withLikelihood,
  check: ({ against }: ModelOptions, space: Space): void =>
    void (against && atOption(["against"], () => nullSlice(against, space))),
  budget: (evaluations: number): Spending<{ evaluations: number }> => ({ options: { evaluations } }),
} as const;

/** Two observations, ±1, of a normal mean under a flat prior. Its factors against a mean of zero have closed forms. */
function example(logPartialBayesFactor: number): { target: unknown; options: { against: object } } {
  const target = { use: "gaussian-mean-flat", data: { inline: { y: [-1, 1] } }, truth: { logPartialBayesFactor } };
  return { target, options: { against: {} } };
}

export const partialBayesFactor = defineEstimator({
  ...family,
  id: "partial-bayes-factor",
  summary: "The evidence of the rest of the data, once some observations have made an improper prior proper",
  citation: "Lempers (1971); O'Hagan (1995), Journal of the Royal Statistical Society B 57",
  options: modelOptions.extend({
    training: z
      .union([count, z.array(count).min(1)])
      .optional()
      .describe("So many of the first observations, or a list counted from 1; by default one for each parameter"),
  }),
  needs: ["logPrior", "logLikelihood", "dataSubsets"],
  example: example(-(1 + Math.LN2) / 2),
  run(context, { training = context.target.dimension, ...options }) {
    const { dataSubsets } = context.target;
    const set = typeof training === "number" ? positions(training) : training.map((position) => position - 1);
    requireTraining(set, dataSubsets);
    const cost = set.length / dataSubsets.size;
    return trainedFactors(context, options, { logLikelihoods: [dataSubsets.logLikelihood(set)], cost });
  },
});

export const intrinsicBayesFactor = defineEstimator({
  ...family,
  id: "intrinsic-bayes-factor",
  summary: "The mean of the partial Bayes factors over the training sets of one size",
  citation: "Berger and Pericchi (1996), Journal of the American Statistical Association 91",
  options: modelOptions.extend({
    observations: count
      .optional()
      .describe("Of a set, and enough for every set to make the prior proper; by default the dimension"),
    sets: count.min(2).default(50).describe("If there are more than this, so many are drawn at random"),
    average: z
      .enum(["arithmetic", "geometric"])
      .default("arithmetic")
      .describe("Of the factors against the null model"),
  }),
  needs: ["logPrior", "logLikelihood", "dataSubsets"],
  example: example(-(1 + Math.LN2) / 2),
  run(context, { observations: size = context.target.dimension, sets: most, average: mean, ...options }) {
    const { dataSubsets } = context.target;
    requireTraining(positions(size), dataSubsets);
    const { sets, isSample } = trainingSets(dataSubsets.size, size, most, context.rng);
    const logLikelihoods = sets.map((set) => dataSubsets.logLikelihood(set));
    return trainedFactors(context, options, { logLikelihoods, cost: size / dataSubsets.size, isSample, mean });
  },
});

export const fractionalBayesFactor = defineEstimator({
  ...family,
  id: "fractional-bayes-factor",
  summary: "The evidence that is left once a power of the likelihood has made an improper prior proper",
  citation: "O'Hagan (1995), Journal of the Royal Statistical Society B 57",
  options: modelOptions.extend({
    fraction: z.number().gt(0).lt(1).optional().describe("That power; by default the dimension over the sample size"),
  }),
  needs: ["logPrior", "logLikelihood"],
  needsFor: ({ fraction }) => (fraction ? [] : ["dataSubsets" as const]),
  example: example(-Math.LN2 / 2),
  run(context, { fraction: given, ...options }) {
    const { dimension, dataSubsets, logLikelihood } = context.target;
    if (!given) requireTraining(positions(dimension), dataSubsets);
    const fraction = given ?? dimension / dataSubsets.size;
    return trainedFactors(context, options, { logLikelihoods: [raised(logLikelihood, fraction)], cost: 1 });
  },
});

function requireTraining(set: readonly number[], { size }: DataSubsets): void {
  if (new Set(set).size === set.length && set.length < size && set.every((position) => position < size)) return;
  throw new Failure("error", `A training set must be some, but not all, of the ${size} observations, each once.`);
}
