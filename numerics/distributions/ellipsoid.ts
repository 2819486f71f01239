import { Failure } from "../../errors/failure.ts";
import { cholesky, invertLower, logDeterminant } from "../linear-algebra/cholesky.ts";
import { scaleColumns, uprightDistances } from "../linear-algebra/diagonal-products.ts";
import { asRow, type Matrix, plus, rowRange, scaled, zeros } from "../linear-algebra/matrix.ts";
import { productTransposed, scatter, squaredDistances } from "../linear-algebra/product.ts";
import { add, addToRows } from "../linear-algebra/vector.ts";
import type { Random } from "../random/random.ts";
import { logGamma } from "../special-functions.ts";
import { columnMeans } from "../statistics/column-means.ts";

/** A location and a positive definite scale matrix: the geometry that every elliptical distribution shares. */
export class Ellipsoid {
  readonly dimension: number;
  readonly centre: Float64Array;
  readonly scale: Matrix;
  /** The Cholesky factor of the scale. */
  readonly factor: Matrix;
  readonly logDeterminant: number;
  /** The inverse of that factor. */
  readonly whitening: Matrix;
  /** Without correlations, a point costs O(d) and not O(d²). The results are the same to the last bit. */
  readonly #isUpright: boolean;

  constructor(centre: Float64Array, scale: Matrix, factor: Matrix = cholesky(scale)) {
    this.dimension = centre.length;
    this.centre = centre;
    this.scale = scale;
    this.factor = factor;
    this.logDeterminant = logDeterminant(this.factor);
    this.whitening = invertLower(this.factor);
    this.#isUpright = factor.values.every((entry, at) => entry === 0 || at % (factor.columns + 1) === 0);
  }

  /** The mean and the sample covariance of the points. */
  static fit(points: Matrix): Ellipsoid {
    if (points.rows <= points.columns) {
      throw new Failure(
        "singular",
        `${points.rows} draws are too few for a covariance in ${points.columns} dimensions.`,
      );
    }
    const { centre, spread } = meanAndScatter(points);
    return new Ellipsoid(centre, scaled(spread, 1 / (points.rows - 1)));
  }

  /** Squared Mahalanobis distances from the centre. */
  squaredRadii(points: Matrix, out: Float64Array = new Float64Array(points.rows)): Float64Array {
    return (this.#isUpright ? uprightDistances : squaredDistances)(points, this.centre, this.whitening, out);
  }

  logVolume(squaredRadius: number): number {
    const half = this.dimension / 2;
    return half * Math.log(Math.PI * squaredRadius) + this.logDeterminant / 2 - logGamma(half + 1);
  }

  /** Draws centre + s L z, with z standard normal and s = `stretch(|z|²)`, or 1 without it. */
  sample(rng: Random, count: number, stretch?: (squaredNorm: number) => number): Matrix {
    const { dimension } = this;
    const points = zeros(count, dimension);
    const z = rng.normals(points.values);
    for (let start = 0; stretch && start < z.length; start += dimension) {
      let squaredNorm = 0;
      for (let at = start; at < start + dimension; at++) squaredNorm += z[at] * z[at];
      const factor = stretch(squaredNorm);
      for (let at = start; at < start + dimension; at++) z[at] *= factor;
    }
    if (this.#isUpright) scaleColumns(points, this.factor);
    else productTransposed(points, this.factor, points);
    addToRows(points, this.centre);
    return points;
  }

  sampleUniformly(rng: Random, count: number, squaredRadius: number): Matrix {
    return this.sample(rng, count, (norm) => Math.sqrt(squaredRadius / norm) * rng.uniform() ** (1 / this.dimension));
  }
}

/** The rows whose mean stands in for that of a long sample. */
const LEADING_ROWS = 4096;

/**
 * A long sample is read once, about the mean of its leading rows, and then corrected. Those rows are part of the spread,
 * so the correction is at most rows / LEADING_ROWS times the result, however far they lie (Chan, Golub and LeVeque 1983).
 */
function meanAndScatter(points: Matrix): { centre: Float64Array; spread: Matrix } {
  const { rows, columns } = points;
  const origin = columnMeans(rowRange(points, 0, Math.min(rows, LEADING_ROWS)));
  const sums = new Float64Array(columns);
  const spread = scatter(points, origin, sums);
  if (rows <= LEADING_ROWS) return { centre: origin, spread };
  return { centre: add(origin, sums, 1 / rows), spread: plus(spread, scatter(asRow(sums)), -1 / rows) };
}
