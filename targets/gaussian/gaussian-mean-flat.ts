import { z } from "zod";
import { positions } from "../../numerics/spans.ts";
import { type DataSubsets, defineTarget, type Target } from "../contract.ts";
import { gaussianMean } from "./gaussian-mean.ts";

/** Its evidence is only as defined as the prior's height, so it declares no truth. */
export const gaussianMeanFlat = defineTarget({
  id: "gaussian-mean-flat",
  summary: "The mean of normal observations with known variance, under an improper flat prior",
  options: gaussianMean.options.omit({ prior: true }).extend({
    logHeight: z.number().default(0).describe("The prior's log density, on which no sound Bayes factor depends"),
  }),
  examples: [{}],
  build({ logHeight, ...options }, context): Target {
    const proper = gaussianMean.build({ ...options, prior: { mean: 0, variance: 1 } }, context);
    const dataSubsets = proper.dataSubsets as DataSubsets;
    return {
      dimension: proper.dimension,
      observations: proper.observations,
      logPrior: (_, out) => out.fill(logHeight),
      logLikelihood: dataSubsets.logLikelihood(positions(dataSubsets.size)),
      dataSubsets,
    };
  },
});
