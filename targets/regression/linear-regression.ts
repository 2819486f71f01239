import { defineTarget } from "../contract.ts";
import { positive } from "../definition.ts";
import { gaussianModel } from "../gaussian/gaussian-model.ts";
import { evidenceUnderNormals, logEvidence } from "./known-variance.ts";
import { asGaussian, normalPrior, normalPriorOption, updater } from "./normal-prior.ts";
import { regressionData, regressionOptions } from "./regression-data.ts";
import { normalLikelihood, subsetsOf } from "./subsets.ts";

export const linearRegression = defineTarget({
  id: "linear-regression",
  summary: "The linear model with known noise variance and a normal prior on the coefficients",
  options: regressionOptions.extend({
    variance: positive.default(1).describe("The known variance of the noise"),
    prior: normalPriorOption.prefault({}).describe("b ~ N(mean, 1 / precision), not scaled by the noise variance"),
  }),
  examples: [
    { data: { simulate: { rows: 8, columns: 1 } }, variance: 2, prior: { mean: [1, -1], precision: [0.5, 2] } },
    { data: { file: "prostate.csv", response: "lpsa" }, standardise: true, prior: { g: 10 } },
  ],
  build(options, context) {
    const { variance } = options;
    const data = regressionData(options, context, {
      variance,
      prior: [options.prior.mean, options.prior.precision, options.prior.g],
      fromPrior: (design, rng) => ({
        coefficients: asGaussian(normalPrior(options.prior, design)).sample(rng, 1).values,
      }),
    });
    const prior = normalPrior(options.prior, data.design);
    const posterior = updater(prior, data)(1 / variance);
    return {
      ...gaussianModel(asGaussian(prior), asGaussian(posterior), logEvidence(posterior, data.design.rows, variance)),
      observations: data.response,
      dataSubsets: subsetsOf(data, (subset) => normalLikelihood(subset, variance)),
      logEvidenceUnder: evidenceUnderNormals(data, variance),
    };
  },
});
