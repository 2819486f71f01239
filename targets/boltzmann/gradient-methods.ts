import { z } from "zod";
import { count, countFromZero, dimensionOption } from "../definition.ts";
import { contrastiveDivergence, persistentContrastiveDivergence } from "./contrastive-divergence.ts";
import { parallelTempering } from "./parallel-tempering.ts";
import {
  hiddenWeighting,
  leaveOneOutShares,
  mixtureWeighting,
  normalisedShares,
  populationDivergence,
  visibleWeighting,
  type WeightObserver,
} from "./population-divergence.ts";
import type { GradientEstimator } from "./training.ts";

export const gradientMethodOptions = z.strictObject({
  method: z
    .enum(["cd", "pcd", "pop-cd", "pop-cd-loo", "pop-cd-hidden", "pop-cd-mixture", "parallel-tempering"])
    .default("cd")
    .describe("How the gradient is estimated: as by the estimator with this id"),
  sweeps: count.default(1).describe("Gibbs sweeps for each draw from the model: the k of CD-k"),
  proposals: dimensionOption.default(10).describe("Those that pop-cd-mixture pools, one from each chain of a group"),
  intervals: dimensionOption
    .default(9)
    .describe("One fewer than the replicas of parallel-tempering, whose temperatures run evenly from 0 to 1"),
  warmUp: countFromZero.default(0).describe("Sweeps that pcd and parallel-tempering discard at the start"),
});

export type GradientMethod = z.output<typeof gradientMethodOptions>;

/** A fresh estimator, with no chains yet. Only the Population-CD methods have weights to observe. */
export function gradientEstimatorFor(
  { method, sweeps, proposals, intervals, warmUp }: GradientMethod,
  observe?: WeightObserver,
): GradientEstimator {
  switch (method) {
    case "cd":
      return contrastiveDivergence(sweeps);
    case "pcd":
      return persistentContrastiveDivergence(sweeps, warmUp);
    case "pop-cd":
      return populationDivergence(sweeps, visibleWeighting, normalisedShares, observe);
    case "pop-cd-loo":
      return populationDivergence(sweeps, visibleWeighting, leaveOneOutShares, observe);
    case "pop-cd-hidden":
      return populationDivergence(sweeps, hiddenWeighting, normalisedShares, observe);
    case "pop-cd-mixture":
      return populationDivergence(sweeps, mixtureWeighting(proposals), normalisedShares, observe);
    case "parallel-tempering":
      return parallelTempering(intervals + 1, sweeps, warmUp);
  }
}

/** How many full batches one estimator can take for so many evaluations, and at least one. */
export function batchesWithin(
  evaluations: number,
  { method, sweeps, intervals, warmUp, batch }: GradientMethod & { readonly batch: number },
): number {
  const within = (atStart: number, anExample: number): number =>
    Math.max(1, Math.floor((evaluations - atStart) / (batch * anExample)));
  const replicas = intervals + 1;
  if (method === "parallel-tempering") return within(warmUp * replicas, sweeps * replicas + 1);
  if (method === "pcd") return within(warmUp * batch, sweeps + 1);
  return within(0, sweeps + (method === "pop-cd-hidden" ? 1 : 0.5));
}
