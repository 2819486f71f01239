import { type Matrix, row, zeros } from "../linear-algebra/matrix.ts";
import { add, apply } from "../linear-algebra/vector.ts";
import type { Random } from "../random/random.ts";

/**
 * States s = A s₋ + B e and observations y = mean + C s₋ + D e, with standard normal shocks e. The states of the period
 * before the first observation are independent and normal, with mean zero.
 */
export interface StateSpace {
  readonly A: Matrix;
  readonly B: Matrix;
  readonly C: Matrix;
  readonly D: Matrix;
  readonly mean: Float64Array;
  readonly initialDeviations: Float64Array;
}

export function emptySystem(states: number, observables: number, shocks: number): StateSpace {
  return {
    A: zeros(states, states),
    B: zeros(states, shocks),
    C: zeros(observables, states),
    D: zeros(observables, shocks),
    mean: new Float64Array(observables),
    initialDeviations: new Float64Array(states),
  };
}

/** One period a row, from states that start at zero. */
export function simulateSystem({ A, B, C, D, mean }: StateSpace, periods: number, rng: Random): Matrix {
  const observations = zeros(periods, C.rows);
  let state: Float64Array = new Float64Array(A.rows);
  for (let period = 0; period < periods; period++) {
    const shocks = rng.normals(new Float64Array(B.columns));
    row(observations, period).set(add(mean, add(apply(C, state), apply(D, shocks))));
    state = add(apply(A, state), apply(B, shocks));
  }
  return observations;
}
