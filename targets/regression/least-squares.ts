import { cholesky, solveLower, solveUpper } from "../../numerics/linear-algebra/cholesky.ts";
import { type Matrix, transpose } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { apply } from "../../numerics/linear-algebra/vector.ts";
import { scaledRows } from "./binary-response.ts";
import type { RegressionData } from "./regression-data.ts";
import { squaredResidual } from "./residuals.ts";

export interface LeastSquares {
  readonly coefficients: Float64Array;
  /** The Cholesky factor L of X'WX. */
  readonly factor: Matrix;
  /** Lᵀ times the coefficients. */
  readonly whitened: Float64Array;
  /** The weighted sum of squared residuals. */
  squaresAt(coefficients: Float64Array): number;
}

export function leastSquares(data: RegressionData, weights: Float64Array): LeastSquares {
  const { design, response } = data;
  const factor = cholesky(scatter(scaledRows(design, weights.map(Math.sqrt))), "matrix of cross-products");
  const whitened = solveLower(factor, apply(transpose(scaledRows(design, weights)), response));
  const squaresAt = (coefficients: Float64Array): number => {
    let total = 0;
    for (let i = 0; i < design.rows; i++) total += weights[i] * squaredResidual(data, i, coefficients);
    return total;
  };
  return { coefficients: solveUpper(factor, whitened), factor, whitened, squaresAt };
}
