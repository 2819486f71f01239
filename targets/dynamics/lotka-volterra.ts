import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { rowByRow } from "../../numerics/density.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { column, diagonal, fromColumns, fromRows, row } from "../../numerics/linear-algebra/matrix.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { type Capabilities, defineTarget } from "../contract.ts";
import { columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { positive } from "../definition.ts";
import type { Integrand } from "../integrand.ts";
import { DYNAMIC_PARAMETERS, populations } from "./lotka-volterra-equations.ts";
import { type Course, courseOf, stepsOption } from "./trajectory.ts";

const DIMENSION = DYNAMIC_PARAMETERS + 2;
/** Near the mode for the Hudson's Bay Company's hares and lynxes of 1900 to 1920. */
const HARE_AND_LYNX = [0.55, 0.028, 0.024, 0.8, 34, 6, 0.25, 0.25];
const START_SCATTER = 0.05;

const parametersOption = z.array(positive).length(DIMENSION);

const simulationOption = z.strictObject({
  ...simulatedData,
  parameters: parametersOption.default(HARE_AND_LYNX).describe("Those that generate the data, a unit of time apart"),
});

export const lotkaVolterra = defineTarget({
  id: "lotka-volterra",
  summary: "A predator and its prey: the logs of the rates a, b, d, c, of two starting numbers and of two noise scales",
  citation: "Lotka (1925); Volterra (1926); Sun, Barp and Briol (2023), ICML",
  options: z.strictObject({
    data: z
      .strictObject({
        ...storedData,
        simulate: simulationOption.optional().describe("Draw the data from the model"),
        time: z.string().default("time").describe("The column of times"),
        prey: z.string().default("prey").describe("The column of prey"),
        predators: z.string().default("predators").describe("The column of predators"),
      })
      .prefault({ simulate: { rows: 21 } })
      .describe("Numbers with log-normal noise. The solution starts at the first row"),
    times: z.array(z.number()).min(1).default([1]).describe("When the integrand prey is taken, after the first row"),
    solverSteps: stepsOption.default(5),
    prior: z
      .strictObject({
        median: parametersOption
          .default([0, -3, -3, 0, Math.LN10, Math.LN10, -1, -1].map(Math.exp))
          .describe("Of each parameter"),
        sd: parametersOption.default([0.5, 0.5, 0.5, 0.5, 1, 1, 1, 1]).describe("Of each parameter's log"),
      })
      .prefault({})
      .describe("Independent log-normal priors"),
    start: parametersOption.default(HARE_AND_LYNX).describe("Where searches start, as the prior leads to minor modes"),
  }),
  examples: [{ data: { simulate: { rows: 3 } }, solverSteps: 2 }],
  build({ data, times, solverSteps: steps, prior, start }, context) {
    const table = readData(data, context, ({ rows, parameters, redraw, seed }) => {
      const rng = context.dataStream({ rows, parameters, seed }, redraw);
      const time = Float64Array.from({ length: rows }, (_, index) => index);
      const path = populations(courseOf(time, steps), false)(Float64Array.from(parameters, Math.log));
      const noisy = (species: number): Float64Array =>
        column(path, species).map((size) => size * Math.exp(parameters[DYNAMIC_PARAMETERS + species] * rng.normal()));
      return columnsOf({ [data.time]: time, [data.prey]: noisy(0), [data.predators]: noisy(1) });
    });
    const [dates, ...counts] = atOption(["data"], () =>
      [data.time, data.prey, data.predators].map((name) => table.numbers(name)),
    );
    const observations = fromColumns(counts).values;
    if (!observations.every((count) => count > 0)) throw new OptionError(["data"], "Every number must be positive.");
    const elapsed = dates.map((date) => date - dates[0]);
    const course = atOption(["data"], () => courseOf(elapsed, steps));
    const centre = Float64Array.from(prior.median, Math.log);
    const normal = Gaussian.of(centre, diagonal(prior.sd.map((sd) => sd ** 2)));
    const { logLikelihood, gradient } = logNormalErrors(observations.map(Math.log), course);
    const scatter = diagonal(start.map(() => START_SCATTER ** 2));
    return {
      dimension: DIMENSION,
      observations,
      logPrior: normal.logDensity,
      samplePrior: normal.sample,
      sampleStart: Gaussian.of(Float64Array.from(start, Math.log), scatter).sample,
      logLikelihood,
      gradient(points, out) {
        gradient(points, out);
        for (let at = 0; at < out.values.length; at++) {
          out.values[at] -= (points.values[at] - centre[at % DIMENSION]) / prior.sd[at % DIMENSION] ** 2;
        }
      },
      integrands: { prey: preyAt(atOption(["times"], () => courseOf(Float64Array.from(times), steps))) },
    };
  },
});

/** The likelihood and its own gradient, from the logs of prey and predators in turn. */
function logNormalErrors(logs: Float64Array, course: Course): Pick<Capabilities, "logLikelihood" | "gradient"> {
  const [solve, solveWithSlopes] = [false, true].map((slopes) => populations(course, slopes));
  const constant = -sum(logs) - (logs.length * LOG_TWO_PI) / 2;
  return {
    logLikelihood: rowByRow((point) => {
      const { values } = solve(point);
      let total = constant;
      for (let species = 0; species < 2; species++) {
        const logNoise = point[DYNAMIC_PARAMETERS + species];
        let misfit = 0;
        for (let at = species; at < logs.length; at += 2) misfit += (logs[at] - Math.log(values[at])) ** 2;
        total -= course.times.length * logNoise + (misfit * Math.exp(-2 * logNoise)) / 2;
      }
      // A solution that overflows, or turns negative, fits no data.
      return Number.isNaN(total) ? -Infinity : total;
    }),
    gradient(points, out) {
      out.values.fill(0);
      for (let index = 0; index < points.rows; index++) {
        const [point, slope] = [row(points, index), row(out, index)];
        const { rows, columns, values } = solveWithSlopes(point);
        for (let species = 0; species < 2; species++) {
          const precision = Math.exp(-2 * point[DYNAMIC_PARAMETERS + species]);
          for (let time = 0, at = species; time < rows; time++, at += columns) {
            const error = logs[2 * time + species] - Math.log(values[at]);
            const pull = (precision * error) / values[at];
            for (let j = 0; j < DYNAMIC_PARAMETERS; j++) slope[j] += pull * values[at + 2 + 2 * j];
            slope[DYNAMIC_PARAMETERS + species] += precision * error * error - 1;
          }
        }
      }
    },
  };
}

function preyAt(course: Course): Integrand {
  const solve = populations(course, false);
  return {
    size: course.times.length,
    at: (points) => fromRows(Array.from({ length: points.rows }, (_, index) => column(solve(row(points, index)), 0))),
    expectation: () => undefined,
  };
}
