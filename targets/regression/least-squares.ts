import { cholesky, solveLower, solveUpper } from "../../numerics/linear-algebra/cholesky.ts";
import { type Matrix, transpose } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { apply } from "../../numerics/linear-algebra/vector.ts";
import { scaledRows } from "./binary-response.ts";
import { linearPredictor } from "./held-out.ts";
import type { RegressionData } from "./regression-data.ts";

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
    for (let i = 0; i < design.rows; i++)
      total += weights[i] * (response[i] - linearPredictor(data, i, coefficients)) ** 2;
    return total;
  };
  return { coefficients: solveUpper(factor, whitened), factor, whitened, squaresAt };
}

/** Their sum over the observations at these positions. */
export function squaredResiduals(data: RegressionData, positions: readonly number[], point: Float64Array): number {
  let total = 0;
  for (const position of positions) total += (data.response[position] - linearPredictor(data, position, point)) ** 2;
  return total;
}
