import { Failure } from "../../errors/failure.ts";
import { OptionError } from "../../errors/option-error.ts";
import { solveLower } from "../../numerics/linear-algebra/cholesky.ts";
import { row } from "../../numerics/linear-algebra/matrix.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { logGamma } from "../../numerics/special-functions.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { flatGibbsPath } from "./flat-gibbs.ts";
import { type LeastSquares, leastSquares } from "./least-squares.ts";
import { type RegressionData, regressionData, regressionOptions } from "./regression-data.ts";
import { residualSumOfSquares, squaredResidual } from "./residuals.ts";
import { normalLikelihood, subsetsOf } from "./subsets.ts";
import { coefficientAndVarianceBounds } from "./unknown-variance.ts";

/** The parameters are the coefficients b, then the noise variance v. It has predictive densities, but no evidence. */
export const flatRegression = defineTarget({
  id: "flat-regression",
  summary: "The linear model with unknown variance v, under the improper prior 1 / v",
  options: regressionOptions,
  examples: [{ data: { simulate: { rows: 12, columns: 1, coefficients: 1 } }, intercept: false }],
  build(options, context): Target {
    const data = regressionData(options, context, { prior: "flat", fromPrior: refuseToDraw });
    const { rows, columns } = data.design;
    if (rows <= columns) throw new OptionError(["data"], `A proper posterior needs more than ${columns} rows.`);
    const fit = leastSquares(data, new Float64Array(rows).fill(1));
    const [squares, degrees] = [fit.squaresAt(fit.coefficients), rows - columns];
    return {
      dimension: columns + 1,
      bounds: coefficientAndVarianceBounds(columns),
      observations: data.response,
      logPrior({ values }, out) {
        for (let index = 0; index < out.length; index++) {
          const variance = values[index * (columns + 1) + columns];
          out[index] = variance > 0 ? -Math.log(variance) : -Infinity;
        }
      },
      logLikelihood: normalLikelihood(data),
      dataSubsets: subsetsOf(data, normalLikelihood),
      validationTempering: (heldOut) => flatGibbsPath(data, heldOut, context.meter),
      squaredError(heldOut) {
        if (degrees - heldOut.length <= 2)
          throw new Failure("not-finite", `The squared error has no mean with under ${columns + 3} training rows.`);
        return (point) => heldOut.length * point[columns] + residualSumOfSquares(data, heldOut, point);
      },
      truth: () =>
        exactly({
          mean: degrees > 2 ? [...fit.coefficients, squares / (degrees - 2)] : undefined,
          "predictiveLoss.1": degrees > 1 ? leaveOneOutLoss(data, fit) : undefined,
        }),
    };
  },
});

function refuseToDraw(): never {
  throw new OptionError(["data", "simulate", "coefficients"], "An improper prior has no draws. Give the coefficients.");
}

/** The mean of -log p(y | the other rows), each a Student density that follows from the row's leverage and residual. */
function leaveOneOutLoss(data: RegressionData, fit: LeastSquares): number | undefined {
  const degrees = data.design.rows - data.design.columns;
  const squares = fit.squaresAt(fit.coefficients);
  const logConstant = logGamma(degrees / 2) - logGamma((degrees - 1) / 2) - Math.log(Math.PI * squares) / 2;
  const losses = data.response.map((_, position) => {
    const whitened = solveLower(fit.factor, row(data.design, position));
    const slack = 1 - dot(whitened, whitened);
    const share = squaredResidual(data, position, fit.coefficients) / (slack * squares);
    return -logConstant - (Math.log(slack) + (degrees - 1) * Math.log1p(-share)) / 2;
  });
  return losses.every(Number.isFinite) ? mean(losses) : undefined;
}
