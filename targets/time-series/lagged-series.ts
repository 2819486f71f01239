import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { fromColumns } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { TargetContext } from "../contract.ts";
import { chosenColumn, columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { count, positive } from "../definition.ts";
import type { RegressionData } from "../regression/regression-data.ts";
import { isStationary } from "./stationarity.ts";

/** Steps that a simulated series takes from its mean before any is kept. */
const WARM_UP = 1000;

const simulationOption = z.strictObject({
  ...simulatedData,
  coefficients: z.array(z.number()).min(1).describe("The intercept, and then one coefficient for each lag"),
  variance: positive.default(1).describe("Of the noise"),
});

export const seriesOptions = z.strictObject({
  data: z
    .strictObject({
      ...storedData,
      simulate: simulationOption.optional().describe("Draw the series from a stationary autoregression"),
      response: z.string().default("y").describe("The column that holds the series"),
    })
    .describe("One time step a row"),
  order: count.max(1000).default(1).describe("The number of lags"),
  presample: count
    .optional()
    .describe("The first rows, which are taken as given; by default `order`. Rival orders need the same number"),
});

/** The regression of a series on a constant and its own lags. */
export function laggedSeries(
  { data, order, presample = order }: z.output<typeof seriesOptions>,
  context: TargetContext,
): RegressionData {
  const table = readData(data, context, ({ redraw, ...settings }) =>
    columnsOf({ y: simulateSeries(settings, context.dataStream(settings, redraw)) }),
  );
  const series = chosenColumn(table, data, "response");
  if (presample < order) throw new OptionError(["presample"], `${order} lags need a presample of at least ${order}.`);
  if (series.length <= presample)
    throw new OptionError(["data"], `The series has ${series.length} rows, and the presample takes ${presample}.`);
  const lagged = (lag: number): Float64Array => series.slice(presample - lag, series.length - lag);
  const lags = Array.from({ length: order }, (_, index) => lagged(index + 1));
  return { response: lagged(0), design: fromColumns([lagged(0).fill(1), ...lags]) };
}

function simulateSeries(
  { rows, coefficients, variance }: Omit<z.output<typeof simulationOption>, "redraw">,
  rng: Random,
): Float64Array {
  const [intercept, ...lags] = coefficients;
  if (!isStationary(coefficients, lags.length))
    throw new OptionError(["data", "simulate", "coefficients"], "This autoregression is not stationary.");
  const series = new Float64Array(lags.length + WARM_UP + rows);
  series.fill(intercept / lags.reduce((rest, lag) => rest - lag, 1));
  for (let t = lags.length; t < series.length; t++) {
    const expected = lags.reduce((total, lag, j) => total + lag * series[t - 1 - j], intercept);
    series[t] = expected + Math.sqrt(variance) * rng.normal();
  }
  return series.slice(-rows);
}
