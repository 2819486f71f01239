import { defineTarget } from "../contract.ts";
import { positive } from "../definition.ts";
import { evenTimes, type Prediction } from "./observations.ts";
import { inverseProblem, problemOptions } from "./problem.ts";

export const multiOutputSinusoid = defineTarget({
  id: "multi-output-sinusoid",
  summary: "Two amplitudes behind four growing and oscillating signals, whose noise covariance is unknown",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), equation 69",
  options: problemOptions.extend({
    horizon: positive.default(10).describe("The time of the last row. The rows are evenly spaced from zero"),
  }),
  examples: [{ prior: { box: [-1, 1] }, data: { simulate: { rows: 6, parameters: [0.2, 0.1] } } }],
  build: ({ horizon, ...problem }, context) =>
    inverseProblem(
      { dimension: 2, outputs: 4, prediction: (rows) => signals(evenTimes(rows, horizon)) },
      problem,
      context,
    ),
});

function signals(times: Float64Array): Prediction {
  const [sines, cosines] = [times.map(Math.sin), times.map(Math.cos)];
  return (point, chosen, out) => {
    const first = point[0];
    const second = point[1];
    for (let i = 0, at = 0; i < chosen.length; i++) {
      const r = chosen[i];
      out[at++] = first * times[r] * sines[r];
      out[at++] = second * times[r] * times[r] * cosines[r];
      out[at++] = (first + second) * sines[r] * cosines[r];
      out[at++] = second * times[r] * times[r];
    }
  };
}
