import type { LogDensity } from "../../numerics/density.ts";
import { logNormalSample } from "../../numerics/distributions/univariate.ts";
import { gatherRows } from "../../numerics/linear-algebra/matrix.ts";
import { gather } from "../../numerics/linear-algebra/vector.ts";
import type { DataSubsets } from "../contract.ts";
import type { RegressionData } from "./regression-data.ts";

export function subsetsOf(
  { design, response }: RegressionData,
  likelihoodOf: (data: RegressionData) => LogDensity,
): DataSubsets {
  return {
    size: design.rows,
    logLikelihood: (rows) => likelihoodOf({ design: gatherRows(design, rows), response: gather(response, rows) }),
  };
}

/** Of the linear model. Unless the noise variance is given, it is the parameter after the coefficients. */
export function normalLikelihood({ design, response }: RegressionData, knownVariance?: number): LogDensity {
  const { rows, columns } = design;
  return (points, out) => {
    for (let index = 0, start = 0; index < points.rows; index++, start += points.columns) {
      let squares = 0;
      for (let i = 0; i < rows; i++) {
        let residual = response[i];
        for (let j = 0; j < columns; j++) residual -= design.values[i * columns + j] * points.values[start + j];
        squares += residual * residual;
      }
      const variance = knownVariance ?? points.values[start + columns];
      out[index] = variance > 0 ? logNormalSample(rows, squares, variance) : -Infinity;
    }
  };
}
