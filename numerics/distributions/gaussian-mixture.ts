import { evaluate, type LogDensity } from "../density.ts";
import {
  ellipticalTerms,
  type GaussianTerms,
  logTermSums,
  sphericalTerms,
  termShares,
} from "../kernels/mixture-sums.ts";
import { requireLength } from "../kernels/shapes.ts";
import { diagonalOf, identity, type Matrix, row, scaled } from "../linear-algebra/matrix.ts";
import { productTransposed } from "../linear-algebra/product.ts";
import { addToRows } from "../linear-algebra/vector.ts";
import { logarithms } from "../log-space.ts";
import type { Random } from "../random/random.ts";
import { resample } from "../random/resampling.ts";
import { shuffle } from "../random/shuffle.ts";
import { LOG_TWO_PI } from "../special-functions.ts";
import { minimum, sum } from "../statistics/moments.ts";
import type { Distribution, Moment, Sample } from "./distribution.ts";
import { Ellipsoid } from "./ellipsoid.ts";
import { gaussianMoment } from "./gaussian.ts";

/**
 * The components' covariances: one standard deviation for every component and direction, one shape for all, or a shape
 * each. The centre of a shape plays no part. The first two cost O(d) a point and component, the last O(d²).
 */
export type Spread = number | Ellipsoid | readonly Ellipsoid[];

/** Points, each with its log density under the one component that it came from. */
export interface ComponentDraws {
  readonly points: Matrix;
  readonly logOwnDensities: Float64Array;
}

export class GaussianMixture implements Distribution {
  readonly dimension: number;
  /** One component a row. */
  readonly centres: Matrix;
  readonly spread: Spread;
  /** They sum to one. */
  readonly weights: Float64Array;
  /** Each component's own log density at its centre. */
  readonly #logPeaks: Float64Array;
  #packed: GaussianTerms | undefined;

  /** The weights need only be in proportion, and are equal by default. */
  constructor(centres: Matrix, spread: Spread, weights?: Float64Array) {
    if (centres.rows === 0) throw new RangeError("A mixture needs a component.");
    this.dimension = centres.columns;
    this.centres = centres;
    this.spread = spread;
    this.weights = weights ? sharesOf(weights, centres.rows) : new Float64Array(centres.rows).fill(1 / centres.rows);
    this.#logPeaks = logPeaks(centres, spread);
  }

  readonly logDensity: LogDensity = (points, out) => logTermSums(this.#terms(), this.#standardise(points), out);

  /** Independent draws, in no order of component. */
  readonly sample: Sample = (rng, count) =>
    this.pointsFrom(rng, shuffle(resample(this.weights, count, "multinomial", rng), rng));

  /** The centre and covariance of one component. */
  component(index: number): Ellipsoid {
    const { dimension, spread } = this;
    const centre = row(this.centres, index);
    if (typeof spread === "number") return new Ellipsoid(centre, scaled(identity(dimension), spread ** 2));
    const { scale, factor } = shapeOf(spread, index);
    return new Ellipsoid(centre, scale, factor);
  }

  /** One draw from each of the listed components. */
  pointsFrom(rng: Random, components: Int32Array): Matrix {
    return this.#place(this.#normals(rng, components.length), components);
  }

  /** The same draws, with their own densities. */
  drawFrom(rng: Random, components: Int32Array): ComponentDraws {
    const normals = this.#normals(rng, components.length);
    const logOwnDensities = logsAtNormals(normals, components, this.#logPeaks);
    return { points: this.#place(normals, components), logOwnDensities };
  }

  /** The chance that each point (a row) came from each component (a column). */
  responsibilities(points: Matrix, logDensities = evaluate(this.logDensity, points), out?: Matrix): Matrix {
    return termShares(this.#terms(), this.#standardise(points), logDensities, out);
  }

  moment(moment: Moment): Float64Array {
    const { dimension, spread } = this;
    const totals = new Float64Array(dimension);
    for (const [component, weight] of this.weights.entries()) {
      if (weight === 0) continue;
      const variances = typeof spread === "number" ? undefined : diagonalOf(shapeOf(spread, component).scale);
      for (const [j, mean] of row(this.centres, component).entries()) {
        totals[j] += weight * gaussianMoment(moment, mean, variances?.[j] ?? Number(spread) ** 2);
      }
    }
    return totals;
  }

  #normals(rng: Random, rows: number): Matrix {
    return { rows, columns: this.dimension, values: rng.normals(new Float64Array(rows * this.dimension)) };
  }

  /** Turns standard normals into draws of their components, in place. */
  #place(points: Matrix, components: Int32Array): Matrix {
    const { dimension, spread } = this;
    for (let i = 0; typeof spread !== "number" && i < points.rows; i++) {
      correlate(points.values, i * dimension, shapeOf(spread, components[i]).factor);
    }
    addCentres(points, typeof spread === "number" ? spread : 1, this.centres.values, components);
    return points;
  }

  /** Packed at first use: a mixture that is only drawn from never needs them. */
  #terms(): GaussianTerms {
    if (this.#packed) return this.#packed;
    const { centres, spread } = this;
    const peaks = logarithms(this.weights);
    for (let index = 0; index < peaks.length; index++) peaks[index] += this.#logPeaks[index];
    if (typeof spread === "number") this.#packed = sphericalTerms(peaks, centres, spread);
    else if (spread instanceof Ellipsoid) this.#packed = sphericalTerms(peaks, this.#standardise(centres), 1);
    else {
      const whitenings = spread.map((shape) => shape.whitening);
      this.#packed = ellipticalTerms(peaks, centres, whitenings);
    }
    return this.#packed;
  }

  /** A common shape is whitened away. That is done about the first centre, so that a far origin costs no digits. */
  #standardise(points: Matrix): Matrix {
    if (!(this.spread instanceof Ellipsoid)) return points;
    const centred = { ...points, values: points.values.slice() };
    addToRows(centred, row(this.centres, 0), -1);
    return productTransposed(centred, this.spread.whitening, centred);
  }
}

function sharesOf(weights: Float64Array, components: number): Float64Array {
  requireLength("the weights", weights, components);
  const total = sum(weights);
  if (!(total > 0 && total < Infinity && minimum(weights) >= 0)) {
    throw new RangeError("A mixture needs weights that are finite, not negative and not all zero.");
  }
  const shares = new Float64Array(components);
  for (let index = 0; index < components; index++) shares[index] = weights[index] / total;
  return shares;
}

function shapeOf(spread: Exclude<Spread, number>, component: number): Ellipsoid {
  return spread instanceof Ellipsoid ? spread : spread[component];
}

// These two run down the columns, since a short inner loop costs more than its arithmetic.

function logsAtNormals({ rows, columns, values }: Matrix, components: Int32Array, peaks: Float64Array): Float64Array {
  const logs = new Float64Array(rows);
  for (let i = 0; i < rows; i++) logs[i] = peaks[components[i]];
  for (let j = 0; j < columns; j++) {
    for (let i = 0, at = j; i < rows; i++, at += columns) logs[i] -= 0.5 * values[at] * values[at];
  }
  return logs;
}

function addCentres(
  { rows, columns, values }: Matrix,
  factor: number,
  centres: Float64Array,
  components: Int32Array,
): void {
  for (let j = 0; j < columns; j++) {
    for (let i = 0, at = j; i < rows; i++, at += columns)
      values[at] = factor * values[at] + centres[components[i] * columns + j];
  }
}

/** Multiplies the point at `start` by a lower triangular factor. Going from the last row up lets that be done in place. */
function correlate(values: Float64Array, start: number, { rows, values: factor }: Matrix): void {
  for (let i = rows - 1; i >= 0; i--) {
    let total = 0;
    for (let j = 0; j <= i; j++) total += factor[i * rows + j] * values[start + j];
    values[start + i] = total;
  }
}

function logPeaks({ rows, columns }: Matrix, spread: Spread): Float64Array {
  const logPeak = (logDeterminant: number): number => -0.5 * (columns * LOG_TWO_PI + logDeterminant);
  if (typeof spread === "number") {
    if (!(spread > 0 && spread ** 2 < Infinity && spread ** -2 < Infinity)) {
      throw new RangeError(`A mixture cannot have a standard deviation of ${spread}.`);
    }
    return new Float64Array(rows).fill(logPeak(2 * columns * Math.log(spread)));
  }
  if (spread instanceof Ellipsoid) return new Float64Array(rows).fill(logPeak(spread.logDeterminant));
  if (spread.length !== rows) throw new RangeError(`Expected ${rows} shapes, not ${spread.length}.`);
  return Float64Array.from(spread, (shape) => logPeak(shape.logDeterminant));
}
