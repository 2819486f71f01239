import { inverse, logDeterminant, solveLower, tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { apply, dot, squaredDistance } from "../../numerics/linear-algebra/vector.ts";
import { exponentials } from "../../numerics/log-space.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";

/**
 * y ~ N(0, K + σ² I) with K = σ_f² exp(-distance² / 2ℓ²), as a function of (log ℓ², log σ_f², log σ²). Where the noise is
 * lost in rounding and the covariance cannot be factored, the answer is NaN: no jitter is added.
 */
export class SquaredExponential {
  readonly #response: Float64Array;
  /** Half the squared distances. Only the lower triangles of this and of the covariance are filled. */
  readonly #distances: Matrix;
  readonly #covariance: Matrix;

  constructor(inputs: Matrix, response: Float64Array) {
    const size = inputs.rows;
    this.#response = response;
    this.#distances = zeros(size, size);
    this.#covariance = zeros(size, size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) {
        this.#distances.values[i * size + j] = squaredDistance(row(inputs, i), row(inputs, j)) / 2;
      }
    }
  }

  logLikelihood(parameters: Float64Array): number {
    const factor = this.#factor(parameters);
    if (!factor) return Number.NaN;
    const whitened = solveLower(factor, this.#response);
    return -0.5 * (factor.rows * LOG_TWO_PI + logDeterminant(factor) + dot(whitened, whitened));
  }

  /** tr((α αᵀ - C⁻¹) ∂C) / 2 with α = C⁻¹ y (Rasmussen and Williams 2006, equation 5.9). */
  gradient(parameters: Float64Array): Float64Array {
    const factor = this.#factor(parameters);
    if (!factor) return new Float64Array(3).fill(Number.NaN);
    const [size, precision] = [factor.rows, inverse(factor)];
    const alpha = apply(precision, this.#response);
    const [covariance, distances] = [this.#covariance.values, this.#distances.values];
    let onDiagonal = 0;
    let below = 0;
    let byDistance = 0;
    for (let i = 0; i < size; i++) {
      for (let j = 0, at = i * size; j < i; j++, at++) {
        const term = (alpha[i] * alpha[j] - precision.values[at]) * covariance[at];
        below += term;
        byDistance += term * distances[at];
      }
      onDiagonal += (alpha[i] * alpha[i] - precision.values[i * size + i]) / 2;
    }
    const [squaredLength, signal, noise] = parameters.map(Math.exp);
    return Float64Array.of(byDistance / squaredLength, below + signal * onDiagonal, noise * onDiagonal);
  }

  /** Fills in the covariance, and returns its Cholesky factor. */
  #factor([logSquaredLength, logSignal, logNoise]: Float64Array): Matrix | undefined {
    const { rows: size, values } = this.#covariance;
    const [distances, slope] = [this.#distances.values, -Math.exp(-logSquaredLength)];
    for (let i = 0; i < size; i++) {
      const entries = values.subarray(i * size, i * size + i + 1);
      for (let j = 0; j <= i; j++) entries[j] = slope * distances[i * size + j];
      exponentials(entries, -logSignal, entries);
      entries[i] += Math.exp(logNoise);
    }
    return tryCholesky(this.#covariance);
  }
}
