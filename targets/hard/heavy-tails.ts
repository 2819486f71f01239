import { z } from "zod";
import { type LogDensity, reusableBuffer } from "../../numerics/density.ts";
import { logarithms } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { dimensionOption, positive } from "../definition.ts";
import { independentCoordinates, slopesOfTerms } from "./coordinatewise.ts";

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
      logPrior: independentCauchy(0, 1),
      logLikelihood: independentCauchy(observation, width),
      gradient: slopesOfTerms((x) => cauchySlope(x, 1) + cauchySlope(x - observation, width)),
      samplePrior: independentCoordinates(dimension, standardCauchy),
      samplePosterior: independentCoordinates(dimension, draw),
      truth: () =>
        exactly({
          logZ: dimension * Math.log((1 + width) / (Math.PI * ((1 + width) ** 2 + observation ** 2))),
          mean: new Float64Array(dimension).fill(observation / (1 + width)),
        }),
    };
  },
});

/** The logarithms of a whole batch are taken together, by the kernels. */
function independentCauchy(centre: number, scale: number): LogDensity {
  const [buffer, logConstant] = [reusableBuffer(), Math.log(scale / Math.PI)];
  return ({ columns, values }, out) => {
    const terms = buffer(values.length);
    for (let at = 0; at < terms.length; at++) terms[at] = scale * scale + (values[at] - centre) * (values[at] - centre);
    logarithms(terms, terms);
    for (let i = 0, at = 0; i < out.length; i++) {
      let total = columns * logConstant;
      for (let j = 0; j < columns; j++) total -= terms[at++];
      out[i] = total;
    }
  };
}

function cauchySlope(x: number, scale: number): number {
  return (-2 * x) / (scale * scale + x * x);
}

function standardCauchy(rng: Random): number {
  return Math.tan(Math.PI * (rng.uniform() - 0.5));
}
