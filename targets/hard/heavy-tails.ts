import { z } from "zod";
import type { Random } from "../../numerics/random/random.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { dimensionOption, positive } from "../definition.ts";
import { independentCoordinates, slopesOfTerms, sumOfTerms } from "./coordinatewise.ts";

/** A sum of Cauchy variables is Cauchy, which gives the evidence. The likelihood's contours are stars, not ellipsoids. */
export const heavyTails = defineTarget({
  id: "heavy-tails",
  summary: "A standard Cauchy prior on each coordinate, which is observed once with Cauchy noise",
  options: z.strictObject({
    dimension: dimensionOption.default(2).describe("The number of coordinates"),
    observation: z.number().default(2).describe("The value observed, in every coordinate"),
    width: positive.default(0.1).describe("The scale of the noise"),
  }),
  examples: [{}, { dimension: 4, observation: -5, width: 1 }],
  build({ dimension, observation, width }): Target {
    // The density is proportional to 1/AB, where A = 1 + x² and B = width² + (x - observation)². Drawing from the
    // mixture 1/A + 1/B = (A + B)/AB leaves an acceptance probability proportional to 1/(A + B).
    const draw = (rng: Random): number => {
      for (const floor = 1 + width ** 2; ; ) {
        const standard = standardCauchy(rng);
        const x = rng.uniform() < width / (1 + width) ? standard : observation + width * standard;
        if (rng.uniform() * (floor + x ** 2 + (x - observation) ** 2) < floor + observation ** 2 / 2) return x;
      }
    };
    return {
      dimension,
      logPrior: sumOfTerms((x) => logCauchy(x, 1)),
      logLikelihood: sumOfTerms((x) => logCauchy(x - observation, width)),
      gradient: slopesOfTerms((x) => cauchySlope(x, 1) + cauchySlope(x - observation, width)),
      samplePrior: independentCoordinates(dimension, standardCauchy),
      samplePosterior: independentCoordinates(dimension, draw),
      truth: () =>
        exactly({
          logZ: dimension * logCauchy(observation, 1 + width),
          mean: new Float64Array(dimension).fill(observation / (1 + width)),
        }),
    };
  },
});

function logCauchy(x: number, scale: number): number {
  return Math.log(scale / (Math.PI * (scale * scale + x * x)));
}

function cauchySlope(x: number, scale: number): number {
  return (-2 * x) / (scale * scale + x * x);
}

function standardCauchy(rng: Random): number {
  return Math.tan(Math.PI * (rng.uniform() - 0.5));
}
