import { type Bijection, freeDensity } from "../../numerics/bijection.ts";
import { evaluate, type Gradient, gradientAt, type Hessian, type LogDensity } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { freeGradient } from "../../numerics/free-gradient.ts";
import { freeHessian } from "../../numerics/free-hessian.ts";
import { tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { gatherRows, type Matrix, plus, row } from "../../numerics/linear-algebra/matrix.ts";
import { apply } from "../../numerics/linear-algebra/vector.ts";
import { inverseCurvature } from "../../numerics/optimisation/mode.ts";
import { centresOf } from "./components.ts";

/** A log density with its first two derivatives. */
export interface Geometry {
  readonly logDensity: LogDensity;
  readonly gradient: Gradient;
  readonly hessian: Hessian;
}

const MOST_HALVINGS = 30;

/** A fall by this share of the log density is rounding. Without the allowance, a centre at a mode would halve in vain. */
const ROUNDING = 1e-14;

export function freeGeometry({ logDensity, gradient, hessian }: Geometry, bijection: Bijection | undefined): Geometry {
  return {
    logDensity: freeDensity(logDensity, bijection),
    gradient: freeGradient(gradient, bijection),
    hessian: freeHessian(gradient, hessian, bijection),
  };
}

/**
 * A proposal at `centre` whose covariance is the inverse of minus the Hessian there, or that of `previous` if this is
 * not positive definite (Elvira et al. 2023, equation 13, whose test lacks the minus).
 */
export function curvedAt(hessian: Hessian, centre: Float64Array, previous: Ellipsoid): Ellipsoid {
  const covariance = inverseCurvature(hessian(centre));
  const factor = covariance && tryCholesky(covariance);
  return factor ? new Ellipsoid(centre, covariance, factor) : new Ellipsoid(centre, previous.scale, previous.factor);
}

/** The gradient at each centre, times the proposal's covariance if `precondition` is set. Zero where it is not finite. */
export function ascents(gradient: Gradient, proposals: readonly Ellipsoid[], precondition: boolean): Matrix {
  const steps = gradientAt(gradient, centresOf(proposals));
  for (const [index, { scale }] of proposals.entries()) {
    const step = row(steps, index);
    if (precondition) step.set(apply(scale, step));
    if (!step.every(Number.isFinite)) step.fill(0);
  }
  return steps;
}

/** For each step, the first of 1, 1/2, 1/4, ... of it that does not lower the density (equation 12), or else 0. */
export function backtrack(
  logDensity: LogDensity,
  from: Matrix,
  logDensities: Float64Array,
  steps: Matrix,
): Float64Array {
  const floors = logDensities.map((level) => level - ROUNDING * Math.abs(level));
  const shares = new Float64Array(from.rows);
  let pending = [...shares.keys()];
  for (let halvings = 0; halvings <= MOST_HALVINGS && pending.length > 0; halvings++) {
    const share = 2 ** -halvings;
    const reached = evaluate(logDensity, plus(gatherRows(from, pending), gatherRows(steps, pending), share));
    for (const [at, index] of pending.entries()) if (reached[at] >= floors[index]) shares[index] = share;
    pending = pending.filter((index) => shares[index] === 0);
  }
  return shares;
}
