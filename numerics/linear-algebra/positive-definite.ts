import { cholesky, inverse, logDeterminant } from "./cholesky.ts";
import type { Matrix } from "./matrix.ts";

/** A positive definite matrix, with what densities ask of it. */
export class PositiveDefinite {
  readonly matrix: Matrix;
  /** Its Cholesky factor. */
  readonly factor: Matrix;
  readonly inverse: Matrix;
  readonly logDeterminant: number;

  constructor(matrix: Matrix, factor: Matrix = cholesky(matrix)) {
    this.matrix = matrix;
    this.factor = factor;
    this.inverse = inverse(factor);
    this.logDeterminant = logDeterminant(factor);
  }
}
