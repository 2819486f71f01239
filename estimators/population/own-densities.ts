import { evaluate } from "../../numerics/density.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { gatherRows, type Matrix, plus, zeros } from "../../numerics/linear-algebra/matrix.ts";

/** The log density of each point under its parent alone. The proposals must have a common covariance. */
export function logOwnDensities(
  { centres, spread }: GaussianMixture,
  points: Matrix,
  parents: ArrayLike<number>,
): Float64Array {
  const atOrigin = new GaussianMixture(zeros(1, points.columns), spread);
  return evaluate(atOrigin.logDensity, plus(points, gatherRows(centres, parents), -1));
}
