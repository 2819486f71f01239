import type { Random } from "../random/random.ts";
import { LOG_TWO_PI, logGamma } from "../special-functions.ts";

/** A distribution of one number. It is cheap enough to make afresh for every step of a Gibbs sampler. */
export interface Univariate {
  draw(rng: Random): number;
  /** Normalised, and -Infinity outside the support. */
  logDensity(x: number): number;
}

export class Normal implements Univariate {
  readonly mean: number;
  readonly variance: number;

  constructor(mean: number, variance: number) {
    this.mean = mean;
    this.variance = variance;
  }

  draw(rng: Random): number {
    return this.mean + Math.sqrt(this.variance) * rng.normal();
  }

  logDensity(x: number): number {
    return -0.5 * (LOG_TWO_PI + Math.log(this.variance) + (x - this.mean) ** 2 / this.variance);
  }

  /** The posterior of a mean with this prior, given the total of its observations' precisions, and of each times its own. */
  updated(precision: number, weightedTotal: number): Normal {
    const variance = 1 / (1 / this.variance + precision);
    return new Normal(variance * (this.mean / this.variance + weightedTotal), variance);
  }
}

/** 1/x ~ Gamma(shape, rate = scale). */
export class InverseGamma implements Univariate {
  readonly shape: number;
  readonly scale: number;

  constructor(shape: number, scale: number) {
    this.shape = shape;
    this.scale = scale;
  }

  draw(rng: Random): number {
    return this.scale / rng.gamma(this.shape);
  }

  logDensity(x: number): number {
    const { shape, scale } = this;
    if (!(x > 0 && x < Infinity)) return -Infinity;
    return shape * Math.log(scale / x) - Math.log(x) - scale / x - logGamma(shape);
  }

  /** The posterior of a variance with this prior, given `count` normal residuals and the sum of their squares. */
  updated(count: number, squares: number): InverseGamma {
    return new InverseGamma(this.shape + count / 2, this.scale + squares / 2);
  }
}

/** The log density of `count` independent N(0, variance) values whose squares sum to `squares`. */
export function logNormalSample(count: number, squares: number, variance: number): number {
  return -0.5 * (count * (LOG_TWO_PI + Math.log(variance)) + squares / variance);
}
