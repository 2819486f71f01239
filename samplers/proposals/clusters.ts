import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { clusterOf, mixtureOf } from "../../numerics/distributions/clusters.ts";
import { constrainedDistribution } from "../../numerics/distributions/constrained.ts";
import { gatherRows } from "../../numerics/linear-algebra/matrix.ts";
import { kMeans } from "../../numerics/statistics/k-means.ts";
import { count } from "../../targets/definition.ts";
import { bijectionFor, coordinatesOption } from "../coordinates.ts";
import { freeDraws } from "../draws.ts";
import { fittedDraws, splitNeeds, splitOption } from "../split.ts";
import { defineStage } from "../stage.ts";

/** Llorente et al. (2020, equation 152). A cluster of too few distinct draws for a covariance is left out. */
export const clustersProposal = defineStage({
  id: "clusters-proposal",
  per: "repetition",
  options: z
    .strictObject({
      use: z.literal("clusters"),
      components: count.max(10_000).default(2).describe("The clusters that k-means looks for"),
      ridge: z.number().nonnegative().default(0).describe("Added to every variance of every cluster"),
      weights: z.enum(["shares", "equal"]).default("shares").describe("Those of the clusters in the mixture"),
      split: splitOption.default(false),
      coordinates: coordinatesOption,
    })
    .describe("A normal for each cluster of the posterior draws, with its mean and covariance"),
  needs: [],
  needsFor: splitNeeds,
  run(context, { components, ridge, weights, split, coordinates }) {
    const bijection = bijectionFor(context.target, coordinates);
    const { points } = freeDraws(fittedDraws(context, split), bijection);
    const { members } = kMeans(points, components, context.rng);
    const clusters = members.flatMap((rows) => clusterOf(gatherRows(points, rows), ridge) ?? []);
    if (clusters.length === 0) throw new Failure("singular", "No cluster of the draws has a covariance.");
    const equal = weights === "equal" ? new Float64Array(clusters.length).fill(1) : undefined;
    return constrainedDistribution(mixtureOf(clusters, equal), bijection);
  },
});
