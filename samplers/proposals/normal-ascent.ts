import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import type { Bijection } from "../../numerics/bijection.ts";
import type { Gradient } from "../../numerics/density.ts";
import { constrainedDistribution } from "../../numerics/distributions/constrained.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { freeGradient } from "../../numerics/free-gradient.ts";
import { diagonalOf, type Matrix, transpose, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed } from "../../numerics/linear-algebra/product.ts";
import { add, addToRows } from "../../numerics/linear-algebra/vector.ts";
import { Adam } from "../../numerics/optimisation/adam.ts";
import type { Random } from "../../numerics/random/random.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { count, positive } from "../../targets/definition.ts";

export const ascentOptions = z.strictObject({
  use: z
    .enum(["stl", "dsvi"])
    .default("stl")
    .describe("The gradient: stl has no noise once the normal equals the target, and dsvi always has some"),
  batch: count.default(50).describe("The draws behind each update"),
  rate: positive.default(0.01).describe("Adam's rate, in units of the diagonal of the starting Cholesky factor"),
  plainMean: z.boolean().default(false).describe("Move the mean as dsvi does, even under stl"),
});

/** How far the diagonal of the factor may shrink or grow. */
const CLIP = 1e3;

/**
 * Moves q = N(μ, L Lᵀ) towards a target, by stochastic gradient steps that lower KL(q ‖ π) (Liu et al. 2024, algorithms
 * 3 and 4). It works in the coordinates in which the starting proposal is normal.
 */
export class NormalAscent {
  readonly bijection: Bijection | undefined;
  /** The present q, in those coordinates. */
  normal: Gaussian;
  readonly #gradient: Gradient;
  readonly #options: z.output<typeof ascentOptions>;
  readonly #units: Float64Array;
  readonly #adam: { readonly mean: Adam; readonly factor: Adam };

  constructor(start: Distribution, gradient: Gradient, options: z.output<typeof ascentOptions>) {
    const free = start.origin?.free ?? start;
    if (!(free instanceof Gaussian)) throw new Failure("error", "Only a normal proposal can be adapted.");
    this.bijection = start.origin?.bijection;
    this.normal = free;
    this.#gradient = freeGradient(gradient, this.bijection);
    this.#options = options;
    this.#units = diagonalOf(free.shape.factor);
    this.#adam = { mean: new Adam(free.dimension), factor: new Adam(free.dimension ** 2) };
  }

  /** The present q, on the target's own coordinates. */
  get proposal(): Distribution {
    return constrainedDistribution(this.normal, this.bijection);
  }

  /** Draws Y = μ + L z from the present q, updates q with them, and returns them. */
  step(rng: Random, size: number, rateFactor = 1): Matrix {
    const { use, plainMean, rate } = this.#options;
    const { dimension, centre, factor, whitening } = this.normal.shape;
    const [noise, slopes] = [zeros(size, dimension), zeros(size, dimension)];
    rng.normals(noise.values);
    const points = productTransposed(noise, factor);
    addToRows(points, centre);
    this.#gradient(points, slopes);
    if (!slopes.values.every(Number.isFinite)) throw new Failure("not-finite", "A gradient was not finite.");

    // ∇ log π(Y) - ∇ log q(Y) under stl. Under dsvi the entropy's exact gradient, 1 / L_jj, takes the second term's place.
    const pulls = use === "stl" ? { ...slopes, values: add(slopes.values, product(noise, whitening).values) } : slopes;
    const ofMean = columnMeans(plainMean ? slopes : pulls);
    const ofFactor = product(transpose(pulls), noise).values;
    for (let at = 0; at < ofFactor.length; at++) ofFactor[at] /= size;
    for (let at = 0; use === "dsvi" && at < ofFactor.length; at += dimension + 1) ofFactor[at] += 1 / factor.values[at];

    this.#move(this.#adam.mean.direction(ofMean), this.#adam.factor.direction(ofFactor, ofFactor), rate * rateFactor);
    return points;
  }

  #move(alongMean: Float64Array, alongFactor: Float64Array, rate: number): void {
    const { dimension, centre, factor } = this.normal.shape;
    const [mean, lower] = [centre.slice(), zeros(dimension, dimension)];
    for (const [i, unit] of this.#units.entries()) {
      const last = i * dimension + i;
      mean[i] += rate * unit * alongMean[i];
      for (let at = last - i; at <= last; at++) lower.values[at] = factor.values[at] + rate * unit * alongFactor[at];
      lower.values[last] = Math.min(Math.max(lower.values[last], unit / CLIP), unit * CLIP);
    }
    this.normal = new Gaussian(new Ellipsoid(mean, productTransposed(lower, lower), lower));
  }
}
