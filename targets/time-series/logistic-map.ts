import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { uniformBox } from "../../numerics/distributions/uniform-box.ts";
import type { Random } from "../../numerics/random/random.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { maximum, minimum, sum } from "../../numerics/statistics/moments.ts";
import { defineTarget, type Target } from "../contract.ts";
import { chosenColumn, columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { positive } from "../definition.ts";

const ATTEMPTS = 10_000;

const simulation = z.strictObject({
  ...simulatedData,
  growth: positive.default(3.7).describe("The value of R"),
  capacity: positive.default(0.4).describe("The value of Ω"),
});

/** The parameters are R and Ω. The likelihood is that of the series given its first value. */
export const logisticMap = defineTarget({
  id: "logistic-map",
  summary: "A chaotic series y' = R y (1 - y / Ω) with log-normal noise, under uniform priors: a very sharp posterior",
  citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), Applied Mathematical Modelling 111, section 9.5",
  options: z.strictObject({
    data: z
      .strictObject({
        ...storedData,
        simulate: simulation.optional().describe("Draw a series from the model, given that it stays below Ω"),
        response: z.string().default("y").describe("The column that holds the series"),
      })
      .describe("One time step a row"),
    sd: positive.default(0.1).describe("The standard deviation of the log of the noise"),
    upperBounds: z.tuple([positive, positive]).default([1e4, 1e4]).describe("The upper ends of the priors on R and Ω"),
  }),
  examples: [{ data: { simulate: { rows: 8 } }, upperBounds: [10, 1] }],
  build({ data, sd: noise, upperBounds }, context): Target {
    const table = readData(data, context, ({ redraw, ...settings }) =>
      columnsOf({ y: simulate(settings, noise, context.dataStream({ ...settings, noise }, redraw)) }),
    );
    const series = chosenColumn(table, data, "response");
    if (series.length < 2 || minimum(series) <= 0)
      throw new OptionError(["data"], "Expected two or more positive values.");
    const [before, after] = [series.subarray(0, -1), series.subarray(1)];
    const largest = maximum(before);
    if (largest >= upperBounds[1]) throw new OptionError(["upperBounds"], `Ω must be able to exceed ${largest}.`);
    const logConstant = -after.length * (LOG_TWO_PI / 2 + Math.log(noise)) - sum(after.map(Math.log));
    const logLikelihoodAt = (growth: number, capacity: number): number => {
      if (!(growth > 0 && capacity > largest)) return -Infinity;
      let misfit = 0;
      for (let k = 0; k < after.length; k++) misfit += Math.log(after[k] / next(before[k], growth, capacity)) ** 2;
      return logConstant - misfit / (2 * noise ** 2);
    };
    const bounds = upperBounds.map((limit) => [0, limit] as const);
    const prior = uniformBox(bounds);
    return {
      dimension: 2,
      bounds,
      observations: series,
      logPrior: prior.logDensity,
      samplePrior: prior.sample,
      logLikelihood({ values }, out) {
        for (let index = 0; index < out.length; index++)
          out[index] = logLikelihoodAt(values[2 * index], values[2 * index + 1]);
      },
    };
  },
});

function next(y: number, growth: number, capacity: number): number {
  return growth * y * (1 - y / capacity);
}

/** A series that reaches the capacity turns negative, and is drawn again. */
function simulate(
  { rows, growth, capacity }: Omit<z.output<typeof simulation>, "redraw">,
  noise: number,
  rng: Random,
): Float64Array {
  const series = new Float64Array(rows);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    series[0] = capacity * rng.uniform();
    for (let k = 1; k < rows; k++) series[k] = next(series[k - 1], growth, capacity) * Math.exp(noise * rng.normal());
    if (series.every((y) => y > 0 && y < capacity)) return series;
  }
  throw new OptionError(["data", "simulate"], `None of ${ATTEMPTS} series stayed below the capacity.`);
}
