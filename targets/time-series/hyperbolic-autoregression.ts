import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { reusableBuffer } from "../../numerics/density.ts";
import {
  GeneralisedHyperbolic,
  LARGEST_LAMBDA,
  SMALLEST_SHAPE,
} from "../../numerics/distributions/generalised-hyperbolic.ts";
import { fromRows, rowRange } from "../../numerics/linear-algebra/matrix.ts";
import { product } from "../../numerics/linear-algebra/product.ts";
import type { Random } from "../../numerics/random/random.ts";
import { spans } from "../../numerics/spans.ts";
import { defineTarget, type Target } from "../contract.ts";
import { chosenColumn, columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { count, positive } from "../definition.ts";
import { isStationary } from "./stationarity.ts";

/** Points whose residuals are held at once. */
const BLOCK = 32;

const noiseOption = z
  .strictObject({
    lambda: z
      .number()
      .min(-LARGEST_LAMBDA)
      .max(LARGEST_LAMBDA)
      .default(1)
      .describe("The index; 1 is the hyperbolic law"),
    alpha: positive.default(1).describe("The rate at which the tails fall"),
    beta: z.number().default(0).describe("The skew"),
    mu: z.number().default(0).describe("The location"),
    delta: positive.default(1).describe("The scale of the peak"),
  })
  .refine(({ alpha, beta }) => Math.abs(beta) < alpha, "The size of beta must be under alpha.")
  .refine(({ alpha, delta }) => alpha * delta >= SMALLEST_SHAPE, `alpha × delta must be at least ${SMALLEST_SHAPE}.`);

/** The parameters are the coefficients of the lags. Their prior is flat, so Z is the likelihood's integral and no evidence. */
export const hyperbolicAutoregression = defineTarget({
  id: "ar-hyperbolic",
  summary: "An autoregression that starts from zeros, with known generalised hyperbolic noise and a flat prior",
  citation: "Elvira, Martino, Luengo and Bugallo (2017), Signal Processing 131, section 5.4",
  options: z.strictObject({
    data: z
      .strictObject({
        ...storedData,
        simulate: z
          .strictObject({ ...simulatedData, coefficients: z.array(z.number()).min(1).describe("One for each lag") })
          .optional()
          .describe("Draw the series from the model"),
        response: z.string().default("y").describe("The column that holds the series"),
      })
      .describe("One time step a row"),
    order: count.max(1000).optional().describe("The number of lags; by default that of the simulation, or else 1"),
    noise: noiseOption.prefault({}).describe("The generalised hyperbolic distribution of the noise"),
  }),
  examples: [{ data: { simulate: { rows: 20, coefficients: [0.5, -0.3] } }, noise: { lambda: 0.5, beta: 0.4 } }],
  build({ data, order = data.simulate?.coefficients.length ?? 1, noise: parameters }, context): Target {
    const noise = new GeneralisedHyperbolic(parameters);
    const table = readData(data, context, ({ redraw, ...settings }) =>
      columnsOf({ y: simulate(settings, noise, context.dataStream({ ...settings, parameters }, redraw)) }),
    );
    const series = chosenColumn(table, data, "response");
    const { length } = series;
    if (length <= order) throw new OptionError(["data"], `${length} rows are too few for ${order} lags.`);
    const lags = fromRows(Array.from({ length: order }, (_, j) => series.map((_, t) => series[t - 1 - j] ?? 0)));
    const buffer = reusableBuffer();
    return {
      dimension: order,
      observations: series,
      logDensity(points, out) {
        for (const [start, end] of spans(points.rows, BLOCK)) {
          const values = buffer(BLOCK * length).subarray(0, (end - start) * length);
          product(rowRange(points, start, end), lags, { rows: end - start, columns: length, values });
          for (let point = start, first = 0; point < end; point++, first += length) {
            for (let t = 0; t < length; t++) values[first + t] = series[t] - values[first + t];
            out[point] = noise.logLikelihood(values, first, first + length);
          }
        }
      },
    };
  },
});

function simulate(
  { rows, coefficients }: { rows: number; coefficients: readonly number[] },
  noise: GeneralisedHyperbolic,
  rng: Random,
): Float64Array {
  if (!isStationary([0, ...coefficients], coefficients.length)) {
    throw new OptionError(["data", "simulate", "coefficients"], "This autoregression is not stationary.");
  }
  const series = new Float64Array(rows);
  for (let t = 0; t < rows; t++) {
    series[t] = coefficients.reduce((total, lag, j) => total + lag * (series[t - 1 - j] ?? 0), noise.draw(rng));
  }
  return series;
}
