import { freeDensity } from "../../numerics/bijection.ts";
import { bijectionFor } from "../../samplers/coordinates.ts";
import { weightedSample } from "../../samplers/proposals/weighted-sample.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { pool, poolingOptions } from "./pooling.ts";
import { spentOnStart } from "./sizes.ts";
import { checkStart, firstProposals, startNeeds, startOptions } from "./start.ts";

/** Its variance lies between those of the first iterations of `dm-pmc` and `pmc` (Elvira et al. 2017, theorem 1). */
export const mixtureImportance = defineEstimator({
  id: "mixture-is",
  summary: "Importance sampling from the equal mixture of a population's first proposals, with no adaptation",
  citation: "Elvira, Martino, Luengo and Bugallo (2017), Signal Processing 131, equation A.10",
  options: startOptions.extend({ draws: ownDrawsOption, estimateCovariance: poolingOptions.shape.estimateCovariance }),
  needs: ["logDensity"],
  needsFor: startNeeds,
  // Nothing adapts, but `estimate` has `importance` for this job.
  check: checkStart,
  budget(evaluations, { start }) {
    const sampling = spentOnStart(evaluations, start);
    return { sampling, options: { draws: Math.max(1, evaluations - sampling) } };
  },
  run(context, { draws = context.sampleSize, estimateCovariance, ...options }) {
    const { target, rng } = context;
    const bijection = bijectionFor(target, options.coordinates);
    const proposal = firstProposals(context, options, 1);
    const { points, logRatios } = weightedSample(freeDensity(target.logDensity, bijection), proposal, rng, draws);
    const batch = { iteration: 1, points, logWeights: logRatios };
    return pool([batch], { dimension: target.dimension, bijection }, { warmUp: 0, estimateCovariance });
  },
});
