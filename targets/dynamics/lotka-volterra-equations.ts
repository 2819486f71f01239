import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { type Course, trajectory } from "./trajectory.ts";

/** The logs of a, b, d, c and the two starting numbers, in that order, are all that the solution depends on. */
export const DYNAMIC_PARAMETERS = 6;

/**
 * Solves prey' = (a - b predators) prey and predators' = (d prey - c) predators. A row holds the two numbers, and with
 * `slopes` goes on with the two derivatives in each parameter. These are exact for the Runge-Kutta solution.
 */
export function populations(course: Course, slopes: boolean): (parameters: Float64Array) => Matrix {
  const size = slopes ? 2 + 2 * DYNAMIC_PARAMETERS : 2;
  const [rates, start] = [new Float64Array(4), new Float64Array(size)];
  const solve = trajectory(
    (_, state, out) => {
      const prey = state[0];
      const predators = state[1];
      const preyGrowth = rates[0] - rates[1] * predators;
      const predatorGrowth = rates[2] * prey - rates[3];
      out[0] = preyGrowth * prey;
      out[1] = predatorGrowth * predators;
      if (!slopes) return;
      for (let at = 2; at < size; at += 2) {
        out[at] = preyGrowth * state[at] - rates[1] * prey * state[at + 1];
        out[at + 1] = rates[2] * predators * state[at] + predatorGrowth * state[at + 1];
      }
      out[2] += rates[0] * prey;
      out[4] -= rates[1] * prey * predators;
      out[7] += rates[2] * prey * predators;
      out[9] -= rates[3] * predators;
    },
    size,
    course,
  );
  return (parameters) => {
    for (let j = 0; j < rates.length; j++) rates[j] = Math.exp(parameters[j]);
    start[0] = Math.exp(parameters[4]);
    start[1] = Math.exp(parameters[5]);
    if (slopes) [start[10], start[13]] = start;
    return solve(start);
  };
}
