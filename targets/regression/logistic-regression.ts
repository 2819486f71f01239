import type { LogDensity } from "../../numerics/density.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { softplusSums } from "../../numerics/kernels/softplus-sums.ts";
import { diagonal, plus, rowRange, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed, scatter } from "../../numerics/linear-algebra/product.ts";
import { apply } from "../../numerics/linear-algebra/vector.ts";
import { exponentials } from "../../numerics/log-space.ts";
import { sigmoid } from "../../numerics/special-functions.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { defineTarget, type Target } from "../contract.ts";
import { exponentialIntegrand, linearIntegrand } from "../integrand.ts";
import { binaryData, binaryOptions, scaledRows, signedRows } from "./binary-response.ts";
import { polyaGammaPaths } from "./polya-gamma-gibbs.ts";
import type { RegressionData } from "./regression-data.ts";
import { subsetsOf } from "./subsets.ts";

export const logisticRegression = defineTarget({
  id: "logistic-regression",
  summary:
    "Logistic regression with independent normal priors; its truth must be declared or come from a reference run",
  options: binaryOptions,
  examples: [
    { data: { simulate: { rows: 30, columns: 1 } }, prior: { sd: [2, 1] } },
    { data: { file: "pima-532.csv", response: "type" }, standardise: true },
  ],
  build(options, context) {
    const { variances, ...data } = binaryData(options, context);
    return { ...logisticModel(data, variances), covariateScaling: polyaGammaPaths(data, variances, context.meter) };
  },
});

/** Points in one matrix product of the gradient, which bounds its memory. */
const BLOCK = 256;

function logisticModel({ design, response }: RegressionData, variances: Float64Array): Target {
  const dimension = design.columns;
  const prior = Gaussian.of(new Float64Array(dimension), diagonal(variances));
  const signed = signedRows({ design, response });
  const averageRow = columnMeans(design);
  return {
    dimension,
    observations: response,
    integrands: { odds: exponentialIntegrand(averageRow), linearPredictor: linearIntegrand(averageRow) },
    logPrior: prior.logDensity,
    samplePrior: prior.sample,
    logLikelihood: logisticLikelihood({ design, response }),
    dataSubsets: subsetsOf({ design, response }, logisticLikelihood),
    gradient(points, out) {
      for (let start = 0; start < points.rows; start += BLOCK) {
        const end = Math.min(start + BLOCK, points.rows);
        const weights = productTransposed(rowRange(points, start, end), signed);
        const odds = exponentials(weights.values, 0, weights.values);
        for (let at = 0; at < odds.length; at++) odds[at] = 1 / (1 + odds[at]) - 1;
        product(weights, signed, rowRange(out, start, end));
      }
      for (let at = 0; at < out.values.length; at++) out.values[at] -= points.values[at] / variances[at % dimension];
    },
    hessian(point) {
      const deviations = apply(design, point).map((logOdds) => Math.sqrt(sigmoid(logOdds) * sigmoid(-logOdds)));
      return scaled(plus(scatter(scaledRows(design, deviations)), diagonal(variances.map((each) => 1 / each))), -1);
    },
  };
}

/** An observation's log likelihood is -softplus(row · b), for its signed row. */
function logisticLikelihood(data: RegressionData): LogDensity {
  const losses = softplusSums(signedRows(data));
  return (points, out) => {
    losses(points, out);
    for (let index = 0; index < out.length; index++) out[index] = -out[index];
  };
}
