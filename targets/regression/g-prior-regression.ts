import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { logNormalSample } from "../../numerics/distributions/univariate.ts";
import { cholesky, inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { type Matrix, transpose, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { apply, dot, subtract } from "../../numerics/linear-algebra/vector.ts";
import { defineTarget, type Target } from "../contract.ts";
import { count, dimensionOption, positive } from "../definition.ts";
import { HyperG } from "./hyper-g.ts";
import { evidenceUnderNormals } from "./known-variance.ts";
import { type RegressionData, regressionData, regressionOptions } from "./regression-data.ts";

const statisticsOption = z
  .strictObject({
    rows: count.describe("The number of observations"),
    columns: dimensionOption.describe("The number of coefficients"),
    total: positive.describe("y'y"),
    explained: z.number().nonnegative().describe("y'X (X'X)⁻¹ X'y"),
  })
  .refine(({ rows, columns }) => rows > columns, "There must be more rows than columns")
  .refine(({ total, explained }) => explained <= total, "The explained sum of squares cannot exceed the total");

export const gPriorRegression = defineTarget({
  id: "g-prior-regression",
  summary: "The linear model with known noise variance under a mixture of g-priors, with g integrated out",
  citation: "Liang, Paulo, Molina, Clyde and Berger (2008), Journal of the American Statistical Association 103",
  options: regressionOptions.partial({ data: true }).extend({
    statistics: statisticsOption
      .optional()
      .describe("In place of data: all that Z depends on. The design is then orthonormal"),
    variance: positive.default(1).describe("The known variance of the noise"),
    prior: z
      .strictObject({ a: z.number().min(2.5).default(4).describe("The larger, the lighter the tail of g") })
      .prefault({})
      .describe("b | g ~ N(0, g (X'X)⁻¹), not scaled by the noise variance, and p(g) ∝ (1 + g)^(-a/2)"),
  }),
  examples: [
    { data: { simulate: { rows: 20, columns: 1, coefficients: 1 } }, intercept: false, variance: 2, prior: { a: 5 } },
    { statistics: { rows: 50, columns: 3, total: 1550, explained: 1250 }, variance: 6.25 },
  ],
  build({ data, statistics, variance, prior: { a }, ...terms }, context) {
    if (statistics && !data) return gPriorModel(dataWith(statistics), variance, a);
    if (statistics || !data) throw new OptionError([], "Give exactly one of data and statistics.");
    const observed = regressionData({ data, ...terms }, context, {
      variance,
      prior: { a },
      fromPrior: (design, rng) => ({ coefficients: priorOn(design, a).sample(rng, 1).values }),
    });
    return gPriorModel(observed, variance, a);
  },
});

function priorOn(design: Matrix, a: number): HyperG {
  const covariance = inverse(cholesky(scatter(design), "matrix X'X"));
  return new HyperG(new Ellipsoid(new Float64Array(design.columns), covariance), a);
}

function gPriorModel(data: RegressionData, variance: number, a: number): Target {
  const { design, response } = data;
  const prior = priorOn(design, a);
  const leastSquares = apply(prior.shape.scale, apply(transpose(design), response));
  const fitted = apply(design, leastSquares);
  const [residuals, explained] = [subtract(response, fitted), dot(fitted, fitted)];
  const logPeak = logNormalSample(design.rows, dot(residuals, residuals), variance);
  const fit = new Ellipsoid(leastSquares, prior.shape.scale);
  // Liu et al. (2024), equation 52.
  const logEvidenceGiven = (g: number): number =>
    logPeak - 0.5 * (design.columns * Math.log1p(g / variance) + explained / (g + variance));
  return {
    dimension: design.columns,
    observations: response,
    logPrior: prior.logDensity,
    samplePrior: prior.sample,
    logLikelihood(points, out) {
      fit.squaredRadii(points, out);
      for (let index = 0; index < out.length; index++) out[index] = logPeak - out[index] / (2 * variance);
    },
    scaleMixturePrior: prior,
    logEvidenceUnder: evidenceUnderNormals(data, variance),
    truth() {
      const smallest = (1e-13 * Math.min(1, variance)) / (design.columns + a);
      return { logZ: { value: prior.logMean(logEvidenceGiven, smallest, explained + variance), kind: "quadrature" } };
    },
  };
}

/** The simplest data with these statistics: the predictors are unit vectors, and the first one explains all. */
function dataWith({ rows, columns, total, explained }: z.output<typeof statisticsOption>): RegressionData {
  const [design, response] = [zeros(rows, columns), new Float64Array(rows)];
  for (let j = 0; j < columns; j++) design.values[j * columns + j] = 1;
  response[0] = Math.sqrt(explained);
  response[columns] = Math.sqrt(total - explained);
  return { design, response };
}
