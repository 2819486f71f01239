import type { Gradient } from "../../numerics/density.ts";
import type { Gaussian } from "../../numerics/distributions/gaussian.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";

declare module "../contract.ts" {
  interface Capabilities {
    readonly latentGaussian: LatentGaussian;
  }
}

/** A normal prior of mean zero, and a likelihood with one log-concave factor, or site, for each coordinate. */
export interface LatentGaussian {
  /** It may be singular, and then `prior` and `precision` fail. */
  covariance(): Matrix;
  prior(): Gaussian;
  precision(): Matrix;
  /** Of the log likelihood alone. A point costs one gradient. */
  readonly slopes: Gradient;
  /** Minus the second derivative of each site's log, and the derivative of that. It costs one Hessian. */
  curvatures(point: Float64Array): { readonly values: Float64Array; readonly slopes: Float64Array };
  /** One site times a normal density. It costs that site's share of a density. */
  tilted(site: number, mean: number, variance: number): Tilted;
}

export interface Tilted {
  readonly logMass: number;
  readonly mean: number;
  readonly variance: number;
  readonly thirdCumulant: number;
  readonly fourthCumulant: number;
}
