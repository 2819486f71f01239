import { z } from "zod";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { asRow } from "../../numerics/linear-algebra/matrix.ts";
import { RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { fromEach } from "./loop.ts";
import { DRAWS_A_DIMENSION } from "./mixture-refit.ts";
import { checkPopulation, populationOptions } from "./options.ts";
import { ReweighedPast } from "./reweighed-past.ts";
import { runPopulation } from "./run.ts";
import { spendOnIterations } from "./sizes.ts";
import { startNeeds } from "./start.ts";

/** The first proposal is centred on one draw, and must cover the posterior from there. */
const INFLATION = 2;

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
  check: (options, space) => checkPopulation({ ...options, proposals: 1 }, space),
  budget: (evaluations, { start, drawsEach }) => spendOnIterations(evaluations, start, drawsEach),
  run(context, options) {
    const all = new ReweighedPast();
    // The estimate's mixture must hold only the proposals whose draws it keeps.
    const kept = options.warmUp > 0 ? new ReweighedPast() : all;
    return runPopulation(
      context,
      { ...options, proposals: 1 },
      {
        inflation: INFLATION,
        allocate: fromEach(options.drawsEach),
        denominator: "own",
        adapt: ({ proposals }) => refitted(proposals, all, options.effectiveDraws),
        reweigh(drawn) {
          for (const generation of drawn) {
            all.add(generation);
            if (kept !== all && generation.iteration > options.warmUp) kept.add(generation);
          }
          return kept.batches();
        },
      },
    );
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
