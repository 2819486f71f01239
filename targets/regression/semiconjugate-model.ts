import { rowByRow } from "../../numerics/density.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { independentBlocks, marginalAt } from "../../numerics/distributions/independent-blocks.ts";
import { InverseGamma } from "../../numerics/distributions/univariate.ts";
import { refinedLogIntegral } from "../../numerics/grid-integral.ts";
import { positions } from "../../numerics/spans.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import type { Capabilities, Target, Truth } from "../contract.ts";
import { type Conditional, type Gibbs, gibbsOver, independently } from "../gibbs.ts";
import { asGaussian, normalPrior, updater } from "./normal-prior.ts";
import { PrincipalAxes } from "./principal-axes.ts";
import type { RegressionData } from "./regression-data.ts";
import { coefficientAndVarianceBounds, type VariancePrior } from "./unknown-variance.ts";

export interface SemiconjugateModel extends Target {
  readonly logPrior: Capabilities["logPrior"];
  readonly samplePrior: Capabilities["samplePrior"];
  readonly gibbs: Gibbs;
  readonly truth: () => { logZ: Truth & { value: number } };
  /** What a sweep is made of, for models that restrict this one. */
  conditionals(temperature: number): [variance: Conditional, coefficients: Required<Conditional>];
}

export function semiconjugatePrior(settings: VariancePrior, design: RegressionData["design"]): Distribution {
  return independentBlocks([
    { coordinates: positions(design.columns), distribution: asGaussian(normalPrior(settings, design)) },
    marginalAt(design.columns, new InverseGamma(settings.shape, settings.rate)),
  ]);
}

/** The linear model whose coefficients b and noise variance v, in that order, are independent under the prior. */
export function semiconjugateModel(settings: VariancePrior, data: RegressionData): SemiconjugateModel {
  const { rows, columns: last } = data.design;
  const prior = semiconjugatePrior(settings, data.design);
  const coefficientPrior = normalPrior(settings, data.design);
  const variancePrior = new InverseGamma(settings.shape, settings.rate);
  const weight = settings.shape / settings.rate;
  const typical = variancePrior.updated(rows, updater(coefficientPrior, data)(weight).misfit / weight);
  const axes = new PrincipalAxes(coefficientPrior, data, typical.shape / typical.scale);
  const logConstant = (variance: number): number => -0.5 * rows * (LOG_TWO_PI + Math.log(variance));

  // Equations 30 and 29 of Pajor (2017).
  const conditionals: SemiconjugateModel["conditionals"] = (temperature) => [
    independently("variance", [last], (state) =>
      variancePrior.updated(temperature * rows, temperature * axes.squares(state)),
    ),
    {
      name: "coefficients",
      coordinates: positions(last),
      draw: (state, rng) => axes.draw(state, temperature / state[last], rng),
      logConditional: rowByRow((state) => axes.logDensity(state, temperature / state[last])),
    },
  ];
  const gibbsAt = (temperature: number): Gibbs =>
    gibbsOver(conditionals(temperature), (rng) => prior.sample(rng, 1).values);

  // The coefficients integrate out exactly, which leaves one dimension.
  const ofLogVariance = rowByRow(([logVariance]) => {
    const variance = Math.exp(logVariance);
    return logVariance + variancePrior.logDensity(variance) + logConstant(variance) + axes.logMeanKernel(1 / variance);
  });
  const guess = Float64Array.of(Math.log(typical.scale / typical.shape));

  return {
    dimension: last + 1,
    bounds: coefficientAndVarianceBounds(last),
    observations: data.response,
    logPrior: prior.logDensity,
    logLikelihood: rowByRow((point) => logConstant(point[last]) - axes.squares(point) / (2 * point[last])),
    samplePrior: prior.sample,
    conditionals,
    gibbs: gibbsAt(1),
    temperedGibbs: gibbsAt,
    truth: () => ({ logZ: { value: refinedLogIntegral(ofLogVariance, guess), kind: "quadrature" } }),
  };
}
