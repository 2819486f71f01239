import type { LogDensity } from "../density.ts";
import { diagonalOf, type Matrix } from "../linear-algebra/matrix.ts";
import { LOG_TWO_PI } from "../special-functions.ts";
import type { Distribution, Moment, Sample } from "./distribution.ts";
import { Ellipsoid } from "./ellipsoid.ts";

export class Gaussian implements Distribution {
  readonly dimension: number;
  /** The mean and the covariance. */
  readonly shape: Ellipsoid;
  /** The log density at the mean. */
  readonly logPeak: number;

  constructor(shape: Ellipsoid) {
    this.dimension = shape.dimension;
    this.shape = shape;
    this.logPeak = -0.5 * (shape.dimension * LOG_TWO_PI + shape.logDeterminant);
  }

  static of(mean: Float64Array, covariance: Matrix): Gaussian {
    return new Gaussian(new Ellipsoid(mean, covariance));
  }

  readonly sample: Sample = (rng, count) => this.shape.sample(rng, count);

  readonly logDensity: LogDensity = (points, out) => {
    this.shape.squaredRadii(points, out);
    for (let index = 0; index < out.length; index++) out[index] = this.logPeak - 0.5 * out[index];
  };

  moment(moment: Moment): Float64Array {
    const { centre, scale } = this.shape;
    if (moment === "mean") return centre;
    return diagonalOf(scale).map((variance, j) => gaussianMoment(moment, centre[j], variance));
  }
}

export function gaussianMoment(moment: Moment, mean: number, variance: number): number {
  if (moment === "mean") return mean;
  return moment === "secondMoment" ? mean ** 2 + variance : Math.exp(mean + variance / 2);
}
