import { recur } from "../kernels/recursion.ts";
import { accumulate, assign, assignIdentity, assignTranspose } from "../linear-algebra/in-place.ts";
import { LuSolver } from "../linear-algebra/lu.ts";
import { type Matrix, rowRange, zeros } from "../linear-algebra/matrix.ts";
import { product, productTransposed } from "../linear-algebra/product.ts";
import { dot } from "../linear-algebra/vector.ts";
import { LOG_TWO_PI } from "../special-functions.ts";
import { kalmanFilter } from "./kalman-filter.ts";
import type { StateSpace } from "./system.ts";

/** The data may be this many times as precise as the prior about the first state, before rounding matters. */
const MOST_INFORMATION = 1e8;

/** The Kalman filter is through this many before the steady one has set up. */
const FEW_PERIODS = 5;

/**
 * What `kalmanFilter` gives, with no covariance to update if the system has as many shocks as observables.
 *
 * Were the first state s₀ known, every later one would be, and the gain would be steady: e = D⁻¹ (y - mean) - H s₋ with
 * H = D⁻¹ C, so that s = G s₋ + B D⁻¹ (y - mean) with G = A - B H. The shocks are linear in s₀, which is integrated out
 * exactly (de Jong 1991). Where G is explosive that loses digits, and the Kalman filter takes over.
 */
export function steadyFilter(system: StateSpace, observations: Matrix, presample: number): () => number {
  const { A, B, C, D, mean, initialDeviations } = system;
  const [states, observables, periods] = [A.rows, C.rows, observations.rows];
  const inFull = kalmanFilter(system, observations, presample);
  if (D.columns !== observables || periods < FEW_PERIODS) return inFull;
  const [impact, whitening] = [new LuSolver(observables), zeros(observables, observables)];
  const [H, G, transposedG] = [zeros(observables, states), zeros(states, states), zeros(states, states)];
  const [transposedH, oneStep] = [zeros(states, observables), zeros(states, states)];
  // One period a row. `path` starts with s₀ = 0, so its rows are the states before each period.
  const [shocks, explained] = [zeros(periods, observables), zeros(periods, observables)];
  const [path, pulls] = [zeros(periods + 1, states), zeros(periods, states)];
  const [before, after] = [rowRange(path, 0, periods), rowRange(path, 1, periods + 1)];
  const [posterior, score, shift] = [new LuSolver(states), zeros(states, 1), zeros(states, 1)];
  const informationOver = gramian(transposedG, oneStep);

  const recoverShocks = (): void => {
    for (let period = 0, at = 0; period < periods; period++) {
      for (let k = 0; k < observables; k++, at++) explained.values[at] = observations.values[at] - mean[k];
    }
    productTransposed(explained, whitening, shocks);
    productTransposed(shocks, B, after);
    recur(after, transposedG, "forwards");
    accumulate(shocks, productTransposed(before, H, explained), -1);
  };

  /** The log density of the periods of these first shocks, or NaN if it cannot be trusted. */
  const logDensityOf = (first: Matrix): number => {
    const count = first.rows;
    if (count === 0) return 0;
    recur(product(first, H, rowRange(pulls, 0, count)), G, "backwards");
    const [information, precision] = [informationOver(count).values, posterior.matrix.values];
    let trace = 0;
    for (let i = 0, at = 0; i < states; i++) {
      for (let j = 0; j < states; j++, at++)
        precision[at] = initialDeviations[i] * initialDeviations[j] * information[at];
      trace += precision[i * (states + 1)]++;
      score.values[i] = shift.values[i] = initialDeviations[i] * pulls.values[i];
    }
    if (!(trace < MOST_INFORMATION && posterior.factorise())) return Number.NaN;
    posterior.solve(shift);
    const squares = dot(first.values, first.values) - dot(score.values, shift.values);
    const logScale = (observables * LOG_TWO_PI) / 2 + impact.logAbsoluteDeterminant();
    return -count * logScale - (posterior.logAbsoluteDeterminant() + squares) / 2;
  };

  return () => {
    assign(impact.matrix, D);
    if (!impact.factorise()) return inFull();
    assignIdentity(whitening);
    impact.solve(whitening);
    product(whitening, C, H);
    assign(G, A);
    accumulate(G, product(B, H, transposedG), -1);
    assignTranspose(transposedG, G);
    assignTranspose(transposedH, H);
    product(transposedH, H, oneStep);
    recoverShocks();
    const logLikelihood = logDensityOf(shocks) - logDensityOf(rowRange(shocks, 0, presample));
    return Number.isNaN(logLikelihood) ? inFull() : logLikelihood;
  };
}

/** The sum of Mᵗ Q Mᵀᵗ over t below a count, by repeated squaring. */
function gramian(M: Matrix, Q: Matrix): (count: number) => Matrix {
  const [total, power, half, term] = Array.from({ length: 4 }, () => zeros(M.rows, M.rows));
  const addCarried = (carried: Matrix): void =>
    accumulate(total, productTransposed(product(power, carried, half), power, term));
  return (count) => {
    assign(total, Q);
    assign(power, M);
    for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
      addCarried(total);
      assign(power, product(power, power, term));
      if (((count >> bit) & 1) === 0) continue;
      addCarried(Q);
      assign(power, product(power, M, term));
    }
    return total;
  };
}
