import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { reusableBuffer } from "../../numerics/density.ts";
import { independentGammas } from "../../numerics/distributions/gamma.ts";
import { feedbackMisfits, MOST_SPECIES } from "../../numerics/kernels/feedback-misfits.ts";
import { column, fromColumns } from "../../numerics/linear-algebra/matrix.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { defineTarget } from "../contract.ts";
import { columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { count, positive } from "../definition.ts";
import { asFeedbackLoops, goodwinPath } from "./goodwin-equations.ts";

const simulationOption = z.strictObject({
  ...simulatedData,
  parameters: z.array(positive).min(4).describe("a1, a2, alpha and each k of the loop that generates the data"),
});

export const goodwin = defineTarget({
  id: "goodwin",
  summary: "The rates a1, a2, alpha, k1, ... of Goodwin's oscillator from two noisy species; ridged and multimodal",
  citation: "Goodwin (1965), Advances in Enzyme Regulation 3; Calderhead and Girolami (2009)",
  options: z.strictObject({
    species: z.int().min(2).max(MOST_SPECIES).default(3).describe("The length of the feedback loop"),
    data: z
      .strictObject({ ...storedData, simulate: simulationOption.optional().describe("Draw the data from a loop") })
      .prefault({ simulate: { rows: 120, parameters: [3, 1, 0.5, 2, 0.2] } })
      .describe("The columns x1 and x2, with a row after each interval"),
    interval: positive.default(0.5).describe("The time between rows, and from the start at zero to the first"),
    presample: z.int().nonnegative().default(0).describe("The first rows, which the likelihood leaves out"),
    solverSteps: count
      .default(4)
      .describe("Runge-Kutta steps an interval. The model is this solution, not the exact one"),
    variance: positive.default(0.2).describe("The known variance of the noise"),
    prior: z
      .strictObject({
        shape: positive.default(2).describe("The shape"),
        rate: positive.default(1).describe("The rate"),
      })
      .prefault({})
      .describe("The gamma prior of every parameter"),
  }),
  examples: [{ species: 2, data: { simulate: { rows: 6, parameters: [3, 1, 0.5, 2] } }, presample: 1, variance: 2 }],
  build({ species, data, interval, presample, solverSteps: steps, variance, prior }, context) {
    const table = readData(data, context, ({ rows, parameters, redraw, seed }) => {
      // Without `steps` in its key, a finer solution gets the same noise.
      const rng = context.dataStream({ rows, parameters, interval, variance, seed }, redraw);
      const path = goodwinPath(parameters, rows, { interval, steps });
      if (!path.values.every(Number.isFinite))
        throw new OptionError(["solverSteps"], "Too few: the solution overflows.");
      const noisy = (j: number): Float64Array => column(path, j).map((x) => x + Math.sqrt(variance) * rng.normal());
      return columnsOf({ x1: noisy(0), x2: noisy(1) });
    });
    if (presample >= table.rows) throw new OptionError(["presample"], `The data have only ${table.rows} rows.`);
    const observations = atOption(["data"], () => fromColumns([table.numbers("x1"), table.numbers("x2")]));
    const course = { species, observations, interval, skipped: presample, steps };
    const logPeak = -(table.rows - presample) * (LOG_TWO_PI + Math.log(variance));
    const { dimension, logDensity, sample } = independentGammas(species + 2, prior.shape, prior.rate);
    const buffer = reusableBuffer();
    return {
      dimension,
      bounds: Array.from({ length: dimension }, () => [0, Infinity] as const),
      observations: observations.values.subarray(2 * presample),
      logPrior: logDensity,
      samplePrior: sample,
      logLikelihood(points, out) {
        feedbackMisfits(asFeedbackLoops(points, buffer(4 * points.rows)), course, out);
        for (let index = 0; index < out.length; index++) {
          // A solution that overflows fits no data.
          out[index] = out[index] < Infinity ? logPeak - out[index] / (2 * variance) : -Infinity;
        }
      },
    };
  },
});
