import {
  inverse,
  logDeterminant,
  solveLower,
  solveUpper,
  tryCholesky,
} from "../../numerics/linear-algebra/cholesky.ts";
import { diagonalOf, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { add, apply, dot } from "../../numerics/linear-algebra/vector.ts";

// Hamiltonian dynamics for H = -log f + log |G| / 2 + pᵀ G⁻¹ p / 2 (Girolami and Calderhead 2011). The metric G is a
// fixed matrix plus a diagonal, each entry of which depends on its own coordinate alone.

export interface Manifold {
  readonly fixed: Matrix;
  /** The diagonal, and each entry's derivative. */
  diagonal(point: Float64Array): { readonly values: Float64Array; readonly slopes: Float64Array };
  /** Of log f. */
  gradient(point: Float64Array): Float64Array;
}

export interface Metric {
  readonly point: Float64Array;
  /** The Cholesky factor of G. */
  readonly factor: Matrix;
  readonly slopes: Float64Array;
}

/** All that the dynamics take from a position. */
export interface Place extends Metric {
  readonly inverse: Matrix;
  /** The part of -∂H/∂x that is free of the momentum. */
  readonly force: Float64Array;
}

export interface State {
  readonly place: Place;
  readonly momentum: Float64Array;
}

export interface Solving {
  readonly tolerance: number;
  readonly mostIterations: number;
}

/** Undefined where G cannot be factored. */
export function metricAt(manifold: Manifold, point: Float64Array): Metric | undefined {
  const { values: added, slopes } = manifold.diagonal(point);
  const values = manifold.fixed.values.slice();
  for (let i = 0; i < point.length; i++) values[i * (point.length + 1)] += added[i];
  const factor = tryCholesky({ ...manifold.fixed, values });
  return factor && { point, factor, slopes };
}

export function placeOf(manifold: Manifold, metric: Metric): Place {
  const inverted = inverse(metric.factor);
  const traces = diagonalOf(inverted).map((entry, i) => entry * metric.slopes[i]);
  return { ...metric, inverse: inverted, force: add(manifold.gradient(metric.point), traces, -0.5) };
}

/** H, less its term in f. */
export function kineticTerms({ place, momentum }: State): number {
  const whitened = solveLower(place.factor, momentum);
  return (logDeterminant(place.factor) + dot(whitened, whitened)) / 2;
}

/** One step, which is reversible and keeps volume. Undefined if one of its two implicit equations is not solved. */
export function generalisedStep(
  manifold: Manifold,
  { place, momentum }: State,
  stepSize: number,
  solving: Solving,
): State | undefined {
  const half = stepSize / 2;
  const spreads = diagonalOf(place.inverse).map(Math.sqrt);
  const kicked = (from: Float64Array, { force, slopes }: Place, velocity: Float64Array): Float64Array =>
    from.map((p, i) => p + half * (force[i] + (slopes[i] * velocity[i] ** 2) / 2));

  const leaving = fixedPoint(apply(place.inverse, momentum), spreads, solving, (velocity) =>
    apply(place.inverse, kicked(momentum, place, velocity)),
  );
  if (!leaving) return undefined;
  const midway = kicked(momentum, place, leaving);

  let reached: Metric | undefined;
  const arriving = fixedPoint(leaving, spreads, solving, (velocity) => {
    reached = metricAt(manifold, add(place.point, add(leaving, velocity), half));
    return reached && solveUpper(reached.factor, solveLower(reached.factor, midway));
  });
  if (!arriving || !reached) return undefined;
  const next = placeOf(manifold, reached);
  return { place: next, momentum: kicked(midway, next, arriving) };
}

/** Two solutions of a step's equations are one if they are within this many tolerances. */
const SLACK = 1000;

/**
 * The same, but undefined too unless the solver finds its way back. A step that it can take in one direction only would
 * break detailed balance.
 */
export function reversibleStep(
  manifold: Manifold,
  state: State,
  stepSize: number,
  solving: Solving,
): State | undefined {
  const next = generalisedStep(manifold, state, stepSize, solving);
  const back = next && generalisedStep(manifold, next, -stepSize, solving);
  const [{ point }, variances] = [state.place, diagonalOf(state.place.inverse)];
  const reach = SLACK * solving.tolerance;
  return back?.place.point.every((x, i) => Math.abs(x - point[i]) < reach * Math.sqrt(variances[i])) ? next : undefined;
}

/** Of a map of velocities, each coordinate to within the tolerance times its spread. */
function fixedPoint(
  guess: Float64Array,
  spreads: Float64Array,
  { tolerance, mostIterations }: Solving,
  improve: (velocity: Float64Array) => Float64Array | undefined,
): Float64Array | undefined {
  for (let iteration = 0; iteration < mostIterations; iteration++) {
    const better = improve(guess);
    if (!better?.every(Number.isFinite)) return undefined;
    if (better.every((entry, i) => Math.abs(entry - guess[i]) < tolerance * spreads[i])) return better;
    guess = better;
  }
  return undefined;
}
