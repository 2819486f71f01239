import { z } from "zod";
import type { Bounds } from "../../numerics/bijection.ts";
import { type LogDensity, productOf } from "../../numerics/density.ts";
import { uniformBox } from "../../numerics/distributions/uniform-box.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { defineTarget, type Target, type Truths } from "../contract.ts";
import { chosenColumn, columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { positive } from "../definition.ts";
import { boxOfMass } from "../plane-posterior.ts";
import { boxQuadrature } from "../quadrature-truth.ts";

const simulation = z.strictObject({
  ...simulatedData,
  decay: positive.default(0.1).describe("The value of a"),
  frequency: positive.default(2).describe("The value of b"),
  duration: positive.default(9).describe("The last of the evenly spaced times"),
});

export const dampedSine = defineTarget({
  id: "damped-sine",
  summary: "y = exp(-a t) sin(b t) + normal noise of known size, under uniform priors: a narrow peak in a wide box",
  citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), Applied Mathematical Modelling 111, section 9.2",
  options: z.strictObject({
    data: z
      .strictObject({
        ...storedData,
        simulate: simulation.optional().describe("Draw the data from the model"),
        time: z.string().default("t").describe("The column of times"),
        response: z.string().default("y").describe("The column of measurements"),
      })
      .describe("One measurement a row"),
    sd: positive.default(0.1).describe("The standard deviation of the noise"),
    upperBounds: z
      .tuple([positive, positive])
      .default([10, 2 * Math.PI])
      .describe("The upper ends of the priors on a and b"),
  }),
  examples: [{ data: { simulate: { rows: 5, duration: 2 } }, upperBounds: [1, 3] }],
  build({ data, sd: noise, upperBounds }, context): Target {
    const table = readData(data, context, ({ redraw, ...settings }) => {
      const { rows, decay, frequency, duration } = settings;
      const rng = context.dataStream({ ...settings, noise }, redraw);
      const t = Float64Array.from({ length: rows }, (_, index) => ((index + 1) * duration) / rows);
      return columnsOf({ t, y: t.map((time) => signal(decay, frequency, time) + noise * rng.normal()) });
    });
    const [times, responses] = (["time", "response"] as const).map((key) => chosenColumn(table, data, key));
    const likelihoodOf = (rows: readonly number[]): LogDensity => {
      const logConstant = -rows.length * (LOG_TWO_PI / 2 + Math.log(noise));
      return ({ values }, out) => {
        for (let index = 0; index < out.length; index++) {
          let misfit = 0;
          for (const i of rows)
            misfit += (responses[i] - signal(values[2 * index], values[2 * index + 1], times[i])) ** 2;
          out[index] = logConstant - misfit / (2 * noise ** 2);
        }
      };
    };
    const bounds = upperBounds.map((limit) => [0, limit] as const);
    const [prior, logLikelihood] = [uniformBox(bounds), likelihoodOf([...times.keys()])];
    return {
      dimension: 2,
      bounds,
      observations: responses,
      logPrior: prior.logDensity,
      samplePrior: prior.sample,
      logLikelihood,
      dataSubsets: { size: times.length, logLikelihood: likelihoodOf },
      truth: () => peakQuadrature(productOf(prior.logDensity, logLikelihood), bounds),
    };
  },
});

function signal(decay: number, frequency: number, time: number): number {
  return Math.exp(-decay * time) * Math.sin(frequency * time);
}

function peakQuadrature(logDensity: LogDensity, bounds: Bounds): Truths {
  const box = boxOfMass(logDensity, bounds);
  return boxQuadrature(
    logDensity,
    box.map(([low, high], j) => [Math.max(low, bounds[j][0]), Math.min(high, bounds[j][1])]),
  );
}
