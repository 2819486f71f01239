import { z } from "zod";
import { atOption } from "../../errors/option-error.ts";
import { productOf, rowByRow } from "../../numerics/density.ts";
import { Normal } from "../../numerics/distributions/univariate.ts";
import { column, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { defineTarget } from "../contract.ts";
import { columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { positive } from "../definition.ts";
import { boxQuadrature } from "../quadrature-truth.ts";
import { REACH, temperedGrid } from "./tempered-grid.ts";
import { type Course, courseOf, stepsOption, trajectory } from "./trajectory.ts";

const simulationOption = z.strictObject({
  ...simulatedData,
  damping: positive.default(1).describe("The damping that generates the data, at times 0, 1, 2, ..."),
});

export const vanDerPol = defineTarget({
  id: "van-der-pol",
  summary: "The damping x of the oscillator u'' = x (1 - u²) u' - u from noisy positions, with a log-normal prior",
  citation: "Oates, Girolami and Chopin (2017), Journal of the Royal Statistical Society B 79",
  options: z.strictObject({
    data: z
      .strictObject({ ...storedData, simulate: simulationOption.optional().describe("Draw the data from the model") })
      .prefault({ simulate: { rows: 11 } })
      .describe("The columns time and y"),
    initialState: z.tuple([z.number(), z.number()]).default([0, 2]).describe("The position and the velocity at time 0"),
    sd: positive.default(0.1).describe("The known standard deviation of the noise"),
    solverSteps: stepsOption.default(50),
    prior: z
      .strictObject({
        mean: z.number().default(0).describe("The mean"),
        sd: positive.default(0.25).describe("The standard deviation"),
      })
      .prefault({})
      .describe("The normal prior of log x"),
  }),
  examples: [{ data: { inline: { time: [0.5, 1], y: [1.1, 1.9] } }, solverSteps: 6 }],
  build({ data, initialState: start, sd: noise, solverSteps: steps, prior }, context) {
    const table = readData(data, context, ({ rows, damping, redraw, seed }) => {
      const rng = context.dataStream({ rows, damping, start, noise, seed }, redraw);
      const time = Float64Array.from({ length: rows }, (_, index) => index);
      const positions = column(oscillator(start, courseOf(time, steps), false)(damping), 0);
      return columnsOf({ time, y: positions.map((position) => position + noise * rng.normal()) });
    });
    const course = atOption(["data"], () => courseOf(table.numbers("time"), steps));
    const observations = atOption(["data"], () => table.numbers("y"));
    const [solve, solveWithSlopes] = [false, true].map((slopes) => oscillator(start, course, slopes));
    const ofLog = new Normal(prior.mean, prior.sd ** 2);
    const logPrior = rowByRow(([x]) => (x > 0 ? ofLog.logDensity(Math.log(x)) - Math.log(x) : -Infinity));
    const logLikelihood = rowByRow(([x]) => {
      const { values } = solve(x);
      const misfit = observations.reduce((total, y, index) => total + (y - values[2 * index]) ** 2, 0);
      // A solution that overflows fits no data.
      return misfit < Infinity
        ? -misfit / (2 * noise ** 2) - table.rows * (LOG_TWO_PI / 2 + Math.log(noise))
        : -Infinity;
    });
    const [low, high] = [-REACH, REACH].map((reach) => Math.exp(prior.mean + reach * prior.sd));
    return {
      dimension: 1,
      bounds: [[0, Infinity]],
      observations,
      logPrior,
      logLikelihood,
      samplePrior: (rng, rows) => ({
        rows,
        columns: 1,
        values: Float64Array.from({ length: rows }, () => Math.exp(ofLog.draw(rng))),
      }),
      ...temperedGrid(logLikelihood, prior),
      gradient(points, out) {
        for (const [at, x] of points.values.entries()) {
          const { values } = solveWithSlopes(x);
          const pull = observations.reduce((total, y, i) => total + (y - values[4 * i]) * values[4 * i + 2], 0);
          out.values[at] = pull / noise ** 2 - (1 + (Math.log(x) - prior.mean) / prior.sd ** 2) / x;
        }
      },
      truth: () => boxQuadrature(productOf(logPrior, logLikelihood), [[low, high]]),
    };
  },
});

/** The position and the velocity at each time, and with `slopes` their derivatives in the damping too. */
function oscillator(start: readonly number[], course: Course, slopes: boolean): (damping: number) => Matrix {
  const damping = new Float64Array(1);
  const solve = trajectory(
    (_, state, out) => {
      const x = damping[0];
      const u = state[0];
      const v = state[1];
      out[0] = v;
      out[1] = x * (1 - u * u) * v - u;
      if (!slopes) return;
      out[2] = state[3];
      out[3] = (1 - u * u) * (v + x * state[3]) - (2 * x * u * v + 1) * state[2];
    },
    slopes ? 4 : 2,
    course,
  );
  return (x) => {
    damping[0] = x;
    return solve(start);
  };
}
