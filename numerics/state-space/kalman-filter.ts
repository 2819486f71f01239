import { accumulate } from "../linear-algebra/in-place.ts";
import { type Matrix, rowRange, zeros } from "../linear-algebra/matrix.ts";
import { product, productTransposed } from "../linear-algebra/product.ts";
import { LOG_TWO_PI } from "../special-functions.ts";
import type { StateSpace } from "./system.ts";

/**
 * The log likelihood of the observations after the first `presample`, given those. It predicts (y, s) jointly and
 * conditions on one entry of y at a time (Koopman and Durbin 2000). A singular prediction gives -Infinity.
 */
export function kalmanFilter(system: StateSpace, observations: Matrix, presample: number): () => number {
  const { A, B, C, D, mean, initialDeviations } = system;
  const [states, observables, size] = [A.rows, C.rows, A.rows + C.rows];
  const [transition, impact, spread] = [zeros(size, states), zeros(size, B.columns), zeros(size, states)];
  const [state, stateCovariance] = [zeros(states, 1), zeros(states, states)];
  const [joint, jointCovariance, noise] = [zeros(size, 1), zeros(size, size), zeros(size, size)];
  const [z, P, jointState] = [joint.values, jointCovariance.values, rowRange(joint, observables, size)];

  /** Updates the later entries and the upper triangle, and returns the log density of the value. */
  const condition = (k: number, value: number): number => {
    const [variance, surprise] = [P[k * size + k], value - z[k]];
    for (let i = k + 1; i < size; i++) {
      const gain = P[k * size + i] / variance;
      z[i] += gain * surprise;
      for (let j = i; j < size; j++) P[i * size + j] -= gain * P[k * size + j];
    }
    return -0.5 * (LOG_TWO_PI + Math.log(variance) + (surprise * surprise) / variance);
  };

  const keepStates = (): void => {
    state.values.set(jointState.values);
    for (let i = 0, { values } = stateCovariance; i < states; i++) {
      for (let j = i; j < states; j++)
        values[i * states + j] = values[j * states + i] = P[(observables + i) * size + observables + j];
    }
  };

  return () => {
    stack(transition, C, A);
    stack(impact, D, B);
    productTransposed(impact, impact, noise);
    state.values.fill(0);
    stateCovariance.values.fill(0);
    for (let i = 0; i < states; i++) stateCovariance.values[i * (states + 1)] = initialDeviations[i] ** 2;
    let total = 0;
    for (let period = 0; period < observations.rows; period++) {
      product(transition, state, joint);
      productTransposed(product(transition, stateCovariance, spread), transition, jointCovariance);
      accumulate(jointCovariance, noise);
      for (let k = 0; k < observables; k++) {
        const logDensity = condition(k, observations.values[period * observables + k] - mean[k]);
        if (!Number.isFinite(logDensity)) return -Infinity;
        if (period >= presample) total += logDensity;
      }
      keepStates();
    }
    return total;
  };
}

function stack({ values }: Matrix, upper: Matrix, lower: Matrix): void {
  values.set(upper.values);
  values.set(lower.values, upper.values.length);
}
