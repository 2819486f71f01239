import { logDeterminant, solveUpper } from "../linear-algebra/cholesky.ts";
import type { Matrix } from "../linear-algebra/matrix.ts";
import type { Random } from "../random/random.ts";
import { LOG_TWO_PI } from "../special-functions.ts";

/** The x for which Lᵀ x ~ N(whitenedMean, I). It inverts nothing, so a Gibbs sampler can make one at every step. */
export class PrecisionNormal {
  readonly #factor: Matrix;
  readonly #whitenedMean: Float64Array;

  /** The precision is L Lᵀ, with L the lower triangular `factor`. */
  constructor(factor: Matrix, whitenedMean: Float64Array) {
    this.#factor = factor;
    this.#whitenedMean = whitenedMean;
  }

  draw(rng: Random): Float64Array {
    const whitened = this.#whitenedMean.slice();
    for (let j = 0; j < whitened.length; j++) whitened[j] += rng.normal();
    return solveUpper(this.#factor, whitened);
  }

  logDensity(x: Float64Array): number {
    const { rows: size, values: lower } = this.#factor;
    let squares = 0;
    for (let j = 0; j < size; j++) {
      let gap = -this.#whitenedMean[j];
      for (let i = j; i < size; i++) gap += lower[i * size + j] * x[i];
      squares += gap * gap;
    }
    return (logDeterminant(this.#factor) - size * LOG_TWO_PI - squares) / 2;
  }
}
