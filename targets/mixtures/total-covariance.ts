import { type Matrix, plus } from "../../numerics/linear-algebra/matrix.ts";
import { weightedCovariance } from "../../numerics/statistics/weighted-moments.ts";

/**
 * The covariance of a mixture, from its components' means (one a row), covariances, and shares that sum to one. Given
 * their log densities' gradients and Hessians, and their responsibilities, it is the Hessian of the mixture's.
 */
export function totalCovariance(means: Matrix, covariances: readonly Matrix[], shares: Float64Array): Matrix {
  return covariances.reduce((total, each, k) => plus(total, each, shares[k]), weightedCovariance(means, shares));
}
