import { NormalInverseGamma } from "../../numerics/distributions/normal-inverse-gamma.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { LOG_TWO_PI, logGamma } from "../../numerics/special-functions.ts";
import { conjugateDensities } from "../conjugate.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { asGaussian, normalPrior, type Update, updater } from "./normal-prior.ts";
import { type RegressionData, regressionData, regressionOptions } from "./regression-data.ts";
import { normalLikelihood, subsetsOf } from "./subsets.ts";
import {
  coefficientAndVarianceBounds,
  generatorFrom,
  type VariancePrior,
  variancePriorOption,
} from "./unknown-variance.ts";

/** The parameters are the coefficients b, then the noise variance v. */
export const conjugateRegression = defineTarget({
  id: "conjugate-regression",
  summary: "The linear model with unknown variance, under a normal-inverse-gamma prior or a g-prior",
  options: regressionOptions.extend({
    prior: variancePriorOption.describe("b | v ~ N(mean, v / precision) and 1/v ~ Gamma(shape, rate)"),
  }),
  examples: [
    { data: { simulate: { rows: 12, columns: 1 } }, intercept: false, prior: { mean: 1, shape: 4, rate: 3 } },
    { data: { file: "prostate.csv", response: "lpsa", predictors: ["lcavol", "lweight"] }, prior: { g: 97, shape: 4 } },
  ],
  build: (options, context) =>
    conjugateModel(options.prior, regressionData(options, context, generatorFrom(options.prior, conjugatePrior))),
});

function conjugatePrior(settings: VariancePrior, design: Matrix): NormalInverseGamma {
  return new NormalInverseGamma(asGaussian(normalPrior(settings, design)), settings.shape, settings.rate);
}

export function conjugateModel(settings: VariancePrior, data: RegressionData): Target {
  const { shape, rate } = settings;
  const half = data.design.rows / 2;
  const update = updater(normalPrior(settings, data.design), data);
  const tempered = (temperature: number, updated: Update = update(temperature)): NormalInverseGamma =>
    new NormalInverseGamma(asGaussian(updated), shape + temperature * half, rate + updated.misfit / 2);
  const full = update(1);
  const posterior = tempered(1, full);
  const logZ =
    logGamma(shape + half) -
    logGamma(shape) +
    shape * Math.log(rate) -
    (shape + half) * Math.log(rate + full.misfit / 2) -
    half * LOG_TWO_PI -
    full.logGain / 2;
  return {
    ...conjugateDensities(conjugatePrior(settings, data.design), posterior, logZ),
    observations: data.response,
    dataSubsets: subsetsOf(data, normalLikelihood),
    bounds: coefficientAndVarianceBounds(data.design.columns),
    sampleTempered: (rng, count, temperature) => tempered(temperature).sample(rng, count),
    gradient: posterior.gradient(),
    truth: () =>
      exactly({
        logZ,
        mean: posterior.moment("mean"),
        secondMoment: posterior.moment("secondMoment"),
        covariance: posterior.covariance()?.values,
      }),
  };
}
