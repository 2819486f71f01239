import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import type { Bounds } from "../../numerics/bijection.ts";
import { type LogDensity, productOf } from "../../numerics/density.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { logNormalSample } from "../../numerics/distributions/univariate.ts";
import { diagonal } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import { logarithms } from "../../numerics/log-space.ts";
import { maximise } from "../../numerics/optimisation/bfgs.ts";
import { mean, sum, sumOfSquares } from "../../numerics/statistics/moments.ts";
import { defineTarget, type Target } from "../contract.ts";
import { columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { positive } from "../definition.ts";
import { boxQuadrature } from "../quadrature-truth.ts";

/** Quadrature leaves out only points whose log density is this far below one that it has seen. */
const NEGLIGIBLE = 40;

const place = z.tuple([z.number(), z.number()]);

/** A reading is normal about -attenuation × log |x - sensor|². It enters through its sensor's mean, so rows cost nothing. */
export const sensorLocalisation = defineTarget({
  id: "sensor-localisation",
  summary: "A position in the plane, from the noisy strength of its signal at fixed sensors, under a normal prior",
  citation: "Elvira, Martino, Luengo and Bugallo (2017), Signal Processing 131, section 5.5",
  options: z.strictObject({
    sensors: z.array(place).min(1).describe("Their positions"),
    data: z
      .strictObject({
        ...storedData,
        simulate: z
          .strictObject({ ...simulatedData, position: place.describe("Where the signal comes from") })
          .optional()
          .describe("Draw the readings from the model"),
      })
      .describe("A column of readings for each sensor, in order"),
    attenuation: positive.default(20).describe("The fall of a reading with the natural log of the squared distance"),
    variance: positive.default(25).describe("Of a reading"),
    prior: z
      .strictObject({ variance: positive.default(100).describe("Of each coordinate") })
      .prefault({})
      .describe("Independent normals about zero"),
  }),
  examples: [
    {
      sensors: [
        [1, -8],
        [8, 10],
        [-8, 1],
      ],
      data: { simulate: { rows: 3, position: [3.5, 3.5] } },
    },
  ],
  build({ data, prior: { variance: priorVariance }, ...network }, context): Target {
    const { sensors, attenuation, variance } = network;
    const table = readData(data, context, ({ redraw, ...settings }) => {
      const rng = context.dataStream({ ...settings, ...network }, redraw);
      const columns = sensors.map(([x, y]) => {
        const level = -attenuation * Math.log((settings.position[0] - x) ** 2 + (settings.position[1] - y) ** 2);
        if (level === Infinity) throw new OptionError(["data", "simulate", "position"], "A sensor stands here.");
        return new Float64Array(settings.rows).map(() => level + Math.sqrt(variance) * rng.normal());
      });
      return columnsOf(Object.fromEntries(columns.map((readings, j) => [`sensor${j + 1}`, readings])));
    });
    if (table.names.length !== sensors.length) {
      throw new OptionError(["data"], `There are ${table.names.length} columns for ${sensors.length} sensors.`);
    }
    const readings = table.names.map((name) => atOption(["data"], () => table.numbers(name)));
    const means = readings.map(mean);
    const precision = table.rows / variance;
    const within = sum(readings.map(sumOfSquares));
    const logCeiling = logNormalSample(table.rows * sensors.length, within, variance);

    const logLikelihood: LogDensity = ({ values }, out) => {
      const logs = new Float64Array(out.length);
      out.fill(logCeiling);
      for (const [j, [x, y]] of sensors.entries()) {
        for (let i = 0; i < out.length; i++) logs[i] = (values[2 * i] - x) ** 2 + (values[2 * i + 1] - y) ** 2;
        logarithms(logs, logs);
        for (let i = 0; i < out.length; i++) out[i] -= 0.5 * precision * (means[j] + attenuation * logs[i]) ** 2;
      }
    };
    const prior = Gaussian.of(new Float64Array(2), diagonal([priorVariance, priorVariance]));
    const logDensity = productOf(prior.logDensity, logLikelihood);

    /** Neither the prior nor any one sensor can cost a point more than it lacks of the ceiling, which confines it. */
    const support = (): Bounds => {
      const range = (j: number, excess: number): number => Math.exp((excess - means[j]) / (2 * attenuation));
      const starts = sensors.map(([x, y], j) => Float64Array.of(x + range(j, 0), y));
      const best = Math.max(...starts.map((start) => maximise({ logDensity }, start).value));
      const reach = Math.sqrt(2 * (prior.logPeak + logCeiling - best + NEGLIGIBLE));
      const discs = [
        { centre: [0, 0], radius: reach * Math.sqrt(priorVariance) },
        ...sensors.map((centre, j) => ({ centre, radius: range(j, reach / Math.sqrt(precision)) })),
      ];
      return [0, 1].map((axis) => [
        Math.max(...discs.map(({ centre, radius }) => centre[axis] - radius)),
        Math.min(...discs.map(({ centre, radius }) => centre[axis] + radius)),
      ]);
    };
    return {
      dimension: 2,
      observations: concatenate(readings),
      logPrior: prior.logDensity,
      samplePrior: prior.sample,
      logLikelihood,
      truth: () => boxQuadrature(logDensity, support()),
    };
  },
});
