import { z } from "zod";
import { freePoints } from "../../numerics/bijection.ts";
import { constrainedDistribution } from "../../numerics/distributions/constrained.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { concatenate, gather } from "../../numerics/linear-algebra/vector.ts";
import { logMeanExp } from "../../numerics/log-space.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { decide } from "../../samplers/chains/independent-steps.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import { elliptical, tailOptions } from "../../samplers/proposals/elliptical.ts";
import { checkProposal, proposalFrom, proposalNeeds, proposalOption } from "../../samplers/proposals/proposal.ts";
import { weightedSample } from "../../samplers/proposals/weighted-sample.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { logMean } from "../log-mean.ts";
import { otherModesBeside } from "../other-modes.ts";
import { shareWithProposal } from "../proposal-budget.ts";

/** Effective draws a dimension before their covariance is trusted. Fewer would collapse the proposal onto a point. */
const ENOUGH = 5;

/**
 * Table 10 of Llorente et al. (2020). A step accepts or rejects a whole batch by its mean weight, so which try becomes
 * the state plays no part in Z.
 */
export const multipleTry = defineEstimator({
  id: "multiple-try",
  summary: "The mean weights of independent multiple-try Metropolis, whose proposal adapts to all the tries so far",
  citation: "Martino (2018), Digital Signal Processing 75; Llorente, Martino, Delgado and López-Santiago (2020)",
  options: z.strictObject({
    proposal: proposalOption.prefault({ use: "laplace", degrees: 5 }).describe("That of the first step"),
    adaptation: z
      .union([tailOptions, z.literal(false)])
      .prefault({ degrees: 5 })
      .describe("The tails of the later ones, which are normal for {}; false keeps the first"),
    tries: count.default(100).describe("The points drawn in each step"),
    draws: ownDrawsOption,
    over: z
      .enum(["proposed", "accepted"])
      .default("proposed")
      .describe("The batches to average. Accepted ones tend to Z (1 + v / tries), for weights of relative variance v"),
    coordinates: coordinatesOption,
  }),
  needs: ["logDensity"],
  needsFor: ({ proposal }) => proposalNeeds(proposal),
  check: ({ proposal }, space) => checkProposal("proposal", proposal, space),
  budget: shareWithProposal,
  run(context, { proposal: first, adaptation, tries, draws = context.sampleSize, over, coordinates }) {
    const { target, rng } = context;
    const bijection = bijectionFor(target, coordinates);
    const moments = new RunningMoments(target.dimension, true);
    let proposal = proposalFrom(context, first);
    const batches = Array.from({ length: Math.ceil(draws / tries) }, () => {
      const { points, logRatios } = weightedSample(target.logDensity, proposal, rng, tries);
      if (!adaptation) return logRatios;
      moments.add(freePoints(points, bijection), logRatios);
      const shape = trustedShape(moments);
      if (shape) proposal = constrainedDistribution(elliptical(shape, adaptation), bijection);
      return logRatios;
    });

    const logMeans = Float64Array.from(batches, logMeanExp);
    const { visited, acceptances } = decide(logMeans, rng);
    const accepted = (): number => logMeanExp(gather(logMeans, visited));
    return {
      logZ: over === "proposed" ? logMean(concatenate(batches)) : accepted(),
      diagnostics: { acceptance: mean(acceptances), ...otherModesBeside(context, first) },
    };
  },
});

function trustedShape({ mean: centre, covariance, effectiveSize }: RunningMoments): Ellipsoid | undefined {
  if (!covariance || effectiveSize < ENOUGH * (centre.length + 1)) return undefined;
  const factor = tryCholesky(covariance);
  return factor && new Ellipsoid(centre.slice(), structuredClone(covariance), factor);
}
