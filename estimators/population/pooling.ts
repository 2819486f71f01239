import { z } from "zod";
import { type Bijection, constrainedPoints } from "../../numerics/bijection.ts";
import { RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { countFromZero } from "../../targets/definition.ts";
import type { Estimate } from "../estimate.ts";
import type { Generation } from "./loop.ts";

export const poolingOptions = z.strictObject({
  warmUp: countFromZero.default(0).describe("The first iterations, which adapt but are left out of the estimate"),
  estimateCovariance: z.boolean().default(false).describe("Also estimate the posterior covariance"),
});

export type WeightedBatch = Pick<Generation, "iteration" | "points" | "logWeights">;

/**
 * Z and the moments from all the draws together, with no iteration normalised apart (Elvira et al. 2017, equations 8 to
 * 11). There is no standard error: the error lies mostly in modes and tails that a run has not seen.
 */
export function pool(
  batches: Iterable<WeightedBatch>,
  { dimension, bijection }: { dimension: number; bijection?: Bijection },
  { warmUp, estimateCovariance }: z.output<typeof poolingOptions>,
): Estimate {
  const moments = new RunningMoments(dimension, estimateCovariance);
  for (const { iteration, points, logWeights } of batches) {
    if (iteration > warmUp) moments.add(constrainedPoints(points, bijection), logWeights);
  }
  const evidence = { logZ: moments.logMeanWeight, diagnostics: { effectiveSize: moments.effectiveSize } };
  if (evidence.logZ === -Infinity) return evidence;
  return {
    ...evidence,
    mean: moments.mean,
    secondMoment: moments.secondMoment,
    covariance: moments.covariance?.values,
  };
}
