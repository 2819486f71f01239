import { z } from "zod";
import { rowByRow } from "../../numerics/density.ts";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { defineTarget } from "../contract.ts";
import { inverseGammaOption, positive } from "../definition.ts";
import { regressionData, regressionOptions } from "../regression/regression-data.ts";
import { squaredResiduals } from "../regression/residuals.ts";
import { VolatilityModel } from "./volatility-model.ts";
import { volatilityGibbs } from "./volatility-moves.ts";

export const stochasticVolatility = defineTarget({
  id: "stochastic-volatility",
  summary:
    "A regression whose log noise variance is an autoregression; its truth must be declared or come from a reference run",
  citation: "He (2024), working paper",
  options: regressionOptions.extend({
    noise: z.enum(["normal", "student"]).default("normal").describe("Student noise has unknown degrees of freedom"),
    prior: z
      .strictObject({
        coefficientVariance: positive.default(100).describe("Of each coefficient, about 0"),
        levelVariance: positive.default(10).describe("Of the mean log variance, about 0"),
        persistence: z
          .tuple([positive, positive])
          .default([100, 100 / 19])
          .describe("The beta prior of (1 + ρ) / 2"),
        stepVariance: positive.default(1).describe("Of the normal prior, about 0, on the deviation of the steps"),
        degrees: inverseGammaOption(7, 60).describe("Of the degrees of freedom"),
      })
      .prefault({})
      .describe("Independent priors"),
  }),
  examples: [
    {
      data: { simulate: { rows: 3, columns: 1 } },
      noise: "student",
      prior: { coefficientVariance: 1, levelVariance: 1 },
    },
  ],
  build(options, context) {
    const { prior } = options;
    const modelOf = (coefficients: number): VolatilityModel =>
      new VolatilityModel(coefficients, options.noise === "student", prior);
    const data = regressionData(options, context, {
      prior,
      fromPrior: ({ columns }, rng) => ({
        coefficients: new Float64Array(columns).map(() => Math.sqrt(prior.coefficientVariance) * rng.normal()),
      }),
      noise: (rows, rng) => simulateNoise(modelOf(0), rows, rng),
    });
    const model = modelOf(data.design.columns);
    const dimension = model.states + data.response.length;
    const squares = new Float64Array(data.response.length);
    return {
      dimension,
      observations: data.response,
      latentStates: {
        parameters: model.states,
        width: 1,
        logParameterPrior: rowByRow((point) => model.logParameterPrior(point)),
      },
      logPrior: rowByRow((point) => model.logParameterPrior(point) + model.logStatePrior(point)),
      logLikelihood: rowByRow((point) => model.logLikelihood(point, squaredResiduals(data, point, squares))),
      samplePrior: (rng, count) =>
        fromRows(Array.from({ length: count }, () => model.drawPrior(new Float64Array(dimension), rng))),
      gibbs: volatilityGibbs(model, data),
    };
  },
});

function simulateNoise(model: VolatilityModel, rows: number, rng: Random): Float64Array {
  const point = model.drawPrior(new Float64Array(model.states + rows), rng);
  return point
    .slice(model.states)
    .map((state) => rng.normal() * Math.sqrt(Math.exp(state) / model.drawMixing(point, rng)));
}
