import { z } from "zod";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { dimensionOption } from "../definition.ts";
import { slopesOfTerms, sphericalPrior } from "./coordinatewise.ts";

export const constantLikelihood = defineTarget({
  id: "constant-likelihood",
  summary: "Data that say nothing: one plateau over the whole of a standard normal prior",
  options: z.strictObject({
    dimension: dimensionOption.default(2).describe("The number of coordinates"),
    logZ: z.number().default(-3).describe("The log likelihood, everywhere"),
  }),
  examples: [{}],
  build({ dimension, logZ }): Target {
    const prior = sphericalPrior(dimension, 1);
    return {
      ...prior,
      logLikelihood: (_, out) => out.fill(logZ),
      gradient: slopesOfTerms((x) => -x),
      samplePosterior: prior.samplePrior,
      sampleTempered: (rng, count) => prior.samplePrior(rng, count),
      truth: () => exactly({ logZ, mean: new Float64Array(dimension) }),
    };
  },
});
