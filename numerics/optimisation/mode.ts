import type { Hessian } from "../density.ts";
import { Ellipsoid } from "../distributions/ellipsoid.ts";
import { inverse, tryCholesky } from "../linear-algebra/cholesky.ts";
import { diagonal, type Matrix, scaled } from "../linear-algebra/matrix.ts";
import { maximise, type Objective } from "./bfgs.ts";
import { bendsAlongEveryAxis, differenceHessian, naturalSteps } from "./differences.ts";

export interface Mode {
  readonly point: Float64Array;
  readonly logDensity: number;
  readonly converged: boolean;
  /** The mode with the inverse of the negative Hessian, if that is positive definite. */
  readonly shape: Ellipsoid | undefined;
}

/** The local maximum reached from `start`, and the curvature there. */
export function findMode(objective: Objective & { readonly hessian?: Hessian }, start: Float64Array): Mode {
  const { logDensity, hessian } = objective;
  const { point, value, converged } = maximise(objective, start);
  const byDifferences = (): Matrix | undefined => {
    // The first pass learns the correlations, so that the second can step along the posterior's own axes.
    const rough = inverseCurvature(differenceHessian(logDensity, point, diagonal(naturalSteps(logDensity, point))));
    const factor = rough && tryCholesky(rough);
    return factor && inverseCurvature(differenceHessian(logDensity, point, factor));
  };
  const covariance = hessian ? inverseCurvature(hessian(point)) : byDifferences();
  const shape = covariance && tryCholesky(covariance) && new Ellipsoid(point, covariance);
  return { point, logDensity: value, converged: converged && bendsAlongEveryAxis(logDensity, point), shape };
}

/** The inverse of the negative Hessian, if that is positive definite. */
export function inverseCurvature(hessian: Matrix): Matrix | undefined {
  const factor = tryCholesky(scaled(hessian, -1));
  return factor && inverse(factor);
}

/** By Laplace's approximation, and up to a constant. A search that ended in no proper mode has none. */
export function logMass({ converged, shape, logDensity }: Mode): number {
  return converged && shape ? logDensity + shape.logDeterminant / 2 : -Infinity;
}
