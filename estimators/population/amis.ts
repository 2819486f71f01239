import { z } from "zod";
import { freeDensity } from "../../numerics/bijection.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { asRow } from "../../numerics/linear-algebra/matrix.ts";
import { RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { bijectionFor } from "../../samplers/coordinates.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { fromEach, generations } from "./loop.ts";
import { DRAWS_A_DIMENSION } from "./mixture-refit.ts";
import { checkPopulation, populationOptions } from "./options.ts";
import { pool } from "./pooling.ts";
import { ReweighedPast } from "./reweighed-past.ts";
import { iterationsOf, spendOnIterations } from "./sizes.ts";
import { firstProposals, startNeeds } from "./start.ts";

/** The first proposal is centred on one draw, and must cover the posterior from there. */
const INFLATION = 2;

const ONE_PROPOSAL = { proposals: 1, weightFloor: 0 };

export const amis = defineEstimator({
  id: "amis",
  summary: "Adaptive multiple importance sampling: one normal, refitted to all past draws under ever new weights",
  citation: "Cornuet, Marin, Mira and Robert (2012), Scandinavian Journal of Statistics 39",
  options: populationOptions.omit({ proposals: true, weightFloor: true }).extend({
    drawsEach: count.default(1000).describe("The draws of an iteration, K"),
    effectiveDraws: z
      .number()
      .nonnegative()
      .default(DRAWS_A_DIMENSION)
      .describe("With fewer effective draws a dimension than this, only the mean is refitted. The original has 0"),
  }),
  needs: ["logDensity"],
  needsFor: startNeeds,
  check: (options, space) => checkPopulation({ ...options, ...ONE_PROPOSAL }, space),
  budget: (evaluations, { start, drawsEach }) => spendOnIterations(evaluations, start, drawsEach),
  run(context, given) {
    const options = { ...given, ...ONE_PROPOSAL };
    const bijection = bijectionFor(context.target, options.coordinates);
    const logDensity = freeDensity(context.target.logDensity, bijection);
    const all = new ReweighedPast();
    // The estimate's mixture must hold only the proposals whose draws it keeps.
    const kept = options.warmUp > 0 ? new ReweighedPast() : all;
    const batches = generations(
      () => logDensity,
      firstProposals(context, options, INFLATION),
      {
        iterations: iterationsOf(options, context.sampleSize),
        allocate: fromEach(options.drawsEach),
        denominator: "own",
        adapt: ({ proposals }) => refitted(proposals, all, options.effectiveDraws),
      },
      context.rng,
    );
    for (const generation of batches) {
      all.add(generation);
      if (kept !== all && generation.iteration > options.warmUp) kept.add(generation);
    }
    return pool(kept.batches(), { dimension: context.target.dimension, bijection }, options);
  },
});

function refitted(proposal: GaussianMixture, past: ReweighedPast, effectiveDraws: number): GaussianMixture {
  const moments = new RunningMoments(proposal.dimension, true);
  for (const { points, logWeights } of past.batches()) moments.add(points, logWeights);
  const { mean, covariance, effectiveSize } = moments;
  if (effectiveSize === 0) return proposal;
  const isTrusted = covariance && effectiveSize >= effectiveDraws * proposal.dimension;
  return new GaussianMixture(asRow(mean), isTrusted ? new Ellipsoid(mean, covariance) : proposal.spread);
}
