import { Failure } from "../../errors/failure.ts";
import { reusableBuffer } from "../density.ts";
import { type Matrix, scaled, zeros } from "../linear-algebra/matrix.ts";
import { scatter } from "../linear-algebra/product.ts";
import { dot } from "../linear-algebra/vector.ts";
import { exponentials } from "../log-space.ts";
import { maximum, sum } from "./moments.ts";

/** Σ w x / Σ w. Here and below, a point of no weight is ignored even if it is not finite. */
export function weightedMean({ rows, columns, values }: Matrix, weights: Float64Array): Float64Array {
  const total = sum(weights);
  const means = new Float64Array(columns);
  for (let j = 0; j < columns; j++) {
    let moment = 0;
    for (let i = 0; i < rows; i++) if (weights[i] !== 0) moment += weights[i] * values[i * columns + j];
    means[j] = moment / total;
  }
  return means;
}

/** Σ w (x - centre)(x - centre)ᵀ / Σ w. Exactly symmetric. */
export function weightedCovariance(
  points: Matrix,
  weights: Float64Array,
  centre: Float64Array = weightedMean(points, weights),
): Matrix {
  const { rows, columns, values } = points;
  const deviations = zeros(rows, columns);
  for (let i = 0; i < rows; i++) {
    if (weights[i] === 0) continue;
    const root = Math.sqrt(weights[i]);
    for (let j = 0; j < columns; j++) deviations.values[i * columns + j] = root * (values[i * columns + j] - centre[j]);
  }
  return scaled(scatter(deviations), 1 / sum(weights));
}

/** (Σ w)² / Σ w²: the number of equal weights that would be as precise (Kong 1992). */
export function effectiveCount(weights: Float64Array): number {
  return sum(weights) ** 2 / dot(weights, weights);
}

/** The mean weight and the self-normalised moments of a weighted sample that comes in batches, which are not kept. */
export class RunningMoments {
  readonly mean: Float64Array;
  readonly variance: Float64Array;
  /** Only if asked for, since it costs O(d²) a point. */
  readonly covariance: Matrix | undefined;
  readonly #buffer = reusableBuffer();
  #count = 0;
  /** The two sums are of weights divided by exp(this), the largest so far. */
  #logUnit = -Infinity;
  #total = 0;
  #totalOfSquares = 0;

  constructor(dimension: number, withCovariance = false) {
    this.mean = new Float64Array(dimension);
    this.variance = new Float64Array(dimension);
    this.covariance = withCovariance ? zeros(dimension, dimension) : undefined;
  }

  add(points: Matrix, logWeights: Float64Array): void {
    const largest = maximum(logWeights);
    if (!(largest < Infinity)) throw new Failure("not-finite", `A log weight was ${largest}.`);
    this.#count += points.rows;
    if (largest === -Infinity) return;
    const weights = exponentials(logWeights, largest, this.#buffer(logWeights.length));
    let total = 0;
    let totalOfSquares = 0;
    for (let i = 0; i < weights.length; i++) {
      total += weights[i];
      totalOfSquares += weights[i] * weights[i];
    }
    const logUnit = Math.max(this.#logUnit, largest);
    const [earlier, latest] = [Math.exp(this.#logUnit - logUnit), Math.exp(largest - logUnit)];
    const before = earlier * this.#total;
    this.#logUnit = logUnit;
    this.#total = before + latest * total;
    this.#totalOfSquares = earlier ** 2 * this.#totalOfSquares + latest ** 2 * totalOfSquares;
    this.#merge(points, weights, total, before / this.#total, (latest * total) / this.#total);
  }

  /** For importance weights, log Z. It is -Infinity, and the moments mean nothing, until some weight is positive. */
  get logMeanWeight(): number {
    return this.#total === 0 ? -Infinity : this.#logUnit + Math.log(this.#total / this.#count);
  }

  /** The `effectiveCount` of all the weights, and zero if there is none. */
  get effectiveSize(): number {
    return this.#total && this.#total ** 2 / this.#totalOfSquares;
  }

  get secondMoment(): Float64Array {
    return this.variance.map((variance, j) => variance + this.mean[j] ** 2);
  }

  /** Pools spreads about each part's own mean, which cancels no digits (Chan, Golub and LeVeque 1983). */
  #merge(points: Matrix, weights: Float64Array, total: number, kept: number, added: number): void {
    const { rows, columns, values } = points;
    const { mean, variance, covariance } = this;
    const centre = weightedMean(points, weights);
    const pooled = (old: number, batch: number, i: number, j: number): number =>
      kept * old + added * batch + kept * added * (centre[i] - mean[i]) * (centre[j] - mean[j]);
    if (covariance) {
      for (const [at, entry] of weightedCovariance(points, weights, centre).values.entries()) {
        const [i, j] = [Math.floor(at / columns), at % columns];
        covariance.values[at] = pooled(covariance.values[at], entry, Math.min(i, j), Math.max(i, j));
      }
    }
    for (let j = 0; j < columns; j++) {
      let squares = 0;
      for (let i = 0; i < rows; i++) {
        const deviation = values[i * columns + j] - centre[j];
        if (weights[i] !== 0) squares += weights[i] * deviation * deviation;
      }
      variance[j] = pooled(variance[j], squares / total, j, j);
      mean[j] = kept * mean[j] + added * centre[j];
    }
  }
}
