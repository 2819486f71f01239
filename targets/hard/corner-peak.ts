import { z } from "zod";
import { uniformBox } from "../../numerics/distributions/uniform-box.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { dimensionOption, positive } from "../definition.ts";
import { independentCoordinates, slopesOfTerms, sumOfTerms } from "./coordinatewise.ts";

/** The likelihood is exp(-Σ x / width), so each coordinate of the posterior is a truncated exponential. */
export const cornerPeak = defineTarget({
  id: "corner-peak",
  summary: "A posterior pressed into a corner of a uniform prior on the unit cube, with its mode on every bound",
  options: z.strictObject({
    dimension: dimensionOption.default(2).describe("The number of coordinates"),
    width: positive.default(0.02).describe("The distance from a bound over which the likelihood falls by a factor e"),
  }),
  examples: [{}, { dimension: 5, width: 0.5 }],
  build({ dimension, width }): Target {
    const bounds = Array.from({ length: dimension }, () => [0, 1] as const);
    const prior = uniformBox(bounds);
    const rate = 1 / width;
    const sampleTempered: Target["sampleTempered"] = (rng, count, temperature) => {
      if (temperature === 0) return prior.sample(rng, count);
      const decay = temperature * rate;
      const draw = (): number => -Math.log1p(rng.uniform() * Math.expm1(-decay)) / decay;
      return independentCoordinates(dimension, draw)(rng, count);
    };
    return {
      dimension,
      bounds,
      logPrior: prior.logDensity,
      logLikelihood: sumOfTerms((x) => -rate * x),
      gradient: slopesOfTerms(() => -rate),
      samplePrior: prior.sample,
      sampleTempered,
      samplePosterior: (rng, count) => sampleTempered(rng, count, 1),
      truth: () =>
        exactly({
          logZ: dimension * Math.log(-width * Math.expm1(-rate)),
          mean: new Float64Array(dimension).fill(width - 1 / Math.expm1(rate)),
        }),
    };
  },
});
