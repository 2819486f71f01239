import type { Sample } from "../../numerics/distributions/distribution.ts";
import type { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { type Matrix, scaled, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { exponentials, logarithms } from "../../numerics/log-space.ts";
import { logGamma } from "../../numerics/special-functions.ts";

/** A log density at one point, with its first two derivatives. */
export interface Expansion {
  readonly logDensity: number;
  readonly gradient: Float64Array;
  readonly hessian: Matrix;
}

/** In proportion to exp(-q^shape / 2), where q is the squared radius in an ellipsoid (Elvira et al. 2023, equation 27). */
export class GeneralisedGaussian {
  readonly #ellipsoid: Ellipsoid;
  readonly #shape: number;
  /** q^shape / 2 has the gamma distribution of this order. */
  readonly #order: number;
  readonly #logPeak: number;
  readonly #precision: Matrix;

  constructor(ellipsoid: Ellipsoid, shape: number) {
    this.#ellipsoid = ellipsoid;
    this.#shape = shape;
    this.#order = ellipsoid.dimension / (2 * shape);
    this.#logPeak = -ellipsoid.logVolume(1) - logGamma(1 + this.#order) - this.#order * Math.LN2;
    this.#precision = inverse(ellipsoid.factor);
  }

  readonly sample: Sample = (rng, count) =>
    this.#ellipsoid.sample(rng, count, (norm) => Math.sqrt((2 * rng.gamma(this.#order)) ** (1 / this.#shape) / norm));

  logDensities(points: Matrix): Float64Array {
    const values = this.#ellipsoid.squaredRadii(points);
    logarithms(values, values);
    for (let index = 0; index < values.length; index++) values[index] *= this.#shape;
    exponentials(values, 0, values);
    for (let index = 0; index < values.length; index++) values[index] = this.#logPeak - values[index] / 2;
    return values;
  }

  covariance(): Matrix {
    const logMeanSquaredRadius =
      Math.LN2 / this.#shape + logGamma(this.#order + 1 / this.#shape) - logGamma(this.#order);
    return scaled(this.#ellipsoid.scale, Math.exp(logMeanSquaredRadius) / this.#ellipsoid.dimension);
  }

  /** With `smoothing` added to q, which rounds off the cusp that a shape under 1 has at the centre (appendix A.1). */
  expansion(point: Float64Array, smoothing: number): Expansion {
    const { centre, dimension } = this.#ellipsoid;
    const precision = this.#precision.values;
    const normal = new Float64Array(dimension);
    for (let i = 0, at = 0; i < dimension; i++) {
      for (let j = 0; j < dimension; j++) normal[i] += precision[at++] * (point[j] - centre[j]);
    }
    let q = smoothing;
    for (let j = 0; j < dimension; j++) q += normal[j] * (point[j] - centre[j]);
    const power = q ** this.#shape;
    const [pull, bend] = [(-this.#shape * power) / q, (2 * (this.#shape - 1)) / q];
    const hessian = zeros(dimension, dimension);
    for (let i = 0, at = 0; i < dimension; i++) {
      for (let j = 0; j < dimension; j++, at++)
        hessian.values[at] = pull * (precision[at] + bend * (normal[i] * normal[j]));
    }
    return { logDensity: this.#logPeak - power / 2, gradient: normal.map((entry) => pull * entry), hessian };
  }
}
