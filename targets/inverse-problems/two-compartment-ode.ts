import { rungeKutta } from "../../numerics/runge-kutta.ts";
import { defineTarget } from "../contract.ts";
import { positive } from "../definition.ts";
import { evenTimes, type Prediction } from "./observations.ts";
import { inverseProblem, problemOptions } from "./problem.ts";

/** When the input stops rising and starts to decay. */
const PEAK = 1;

export const twoCompartmentOde = defineTarget({
  id: "two-compartment-ode",
  summary: "The rates k12, k21, k1e and the gain b of two linked compartments, whose noise covariance is unknown",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), equations 71 and 72",
  options: problemOptions.extend({
    prior: problemOptions.shape.prior
      .unwrap()
      .default({ box: [0, 5] })
      .describe("Of θ: uniform in a `box`, or `flat`"),
    horizon: positive.default(5).describe("The time of the last row. Both compartments are empty at zero"),
    longestStep: positive.default(0.05).describe("Of Runge-Kutta. The model is this solution, not the exact one"),
  }),
  examples: [{ horizon: 2, longestStep: 0.2, data: { simulate: { rows: 5, parameters: [1, 1, 1, 2] } } }],
  build({ horizon, longestStep, ...problem }, context) {
    const prediction = (rows: number): Prediction => contents(evenTimes(rows, horizon), longestStep);
    return inverseProblem({ dimension: 4, outputs: 2, prediction }, problem, context);
  },
});

function contents(times: Float64Array, longestStep: number): Prediction {
  const [rates, state, path] = [4, 2, 2 * times.length].map((length) => new Float64Array(length));
  const integrate = rungeKutta((time, amounts, out) => {
    const input = time <= PEAK ? time + 0.5 : 1.5 * Math.exp(PEAK - time);
    out[1] = rates[0] * amounts[0] - rates[1] * amounts[1];
    out[0] = rates[3] * input - rates[2] * amounts[0] - out[1];
  }, 2);
  // The slack keeps rounding in the times from adding a step.
  const advance = (from: number, to: number): void =>
    integrate(state, from, to, Math.ceil((to - from) / longestStep - 1e-9));
  return (point, chosen, out) => {
    rates.set(point);
    state.fill(0);
    for (let r = 0, from = 0; r < times.length; from = times[r++]) {
      const crossesPeak = from < PEAK && PEAK < times[r];
      if (crossesPeak) advance(from, PEAK);
      advance(crossesPeak ? PEAK : from, times[r]);
      path[2 * r] = state[0];
      path[2 * r + 1] = state[1];
    }
    for (let at = 0; at < out.length; at++) out[at] = path[2 * chosen[at >> 1] + (at & 1)];
  };
}
