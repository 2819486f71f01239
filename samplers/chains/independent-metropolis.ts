import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { evaluate, type LogDensity } from "../../numerics/density.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { row, rowRange } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { count, countFromZero } from "../../targets/definition.ts";
import { ascentOptions, NormalAscent } from "../proposals/normal-ascent.ts";
import { checkProposal, isNormal, proposalFrom, proposalNeeds, proposalOption } from "../proposals/proposal.ts";
import { defineStage } from "../stage.ts";
import { logWeights } from "../weights.ts";
import { adaptiveIndependentMetropolis } from "./independent-adaptive.ts";
import { decide, type IndependentChain, requireSupport, withMixing } from "./independent-steps.ts";

export const independentChainOptions = z.strictObject({
  proposal: proposalOption.prefault({ use: "laplace" }).describe("The independent proposal"),
  draws: count.optional().describe("The steps kept; by default the sampler's draws"),
  warmUp: countFromZero.default(100).describe("The steps dropped first"),
  adaptation: ascentOptions
    .optional()
    .describe("Update a normal proposal after every batch of steps, those of the warm-up included"),
});

/** One chain feeds every estimator built on it, so their variances are compared on the same draws. */
export const independentChain = defineStage({
  id: "independent-metropolis",
  per: "repetition",
  options: independentChainOptions,
  needs: ["logDensity"],
  needsFor: ({ proposal, adaptation }) => [...proposalNeeds(proposal), ...(adaptation ? ["gradient" as const] : [])],
  check({ proposal, adaptation }, space) {
    checkProposal("proposal", proposal, space);
    if (adaptation && !isNormal(proposal))
      throw new OptionError(["adaptation"], "Only a normal proposal can be adapted.");
  },
  run(context, { proposal, draws = context.sampleSize, warmUp, adaptation }) {
    const { target, rng } = context;
    const start = proposalFrom(context, proposal);
    if (!adaptation) return independentMetropolis(target.logDensity, start, draws, warmUp, rng);
    const ascent = new NormalAscent(start, target.gradient, adaptation);
    return adaptiveIndependentMetropolis(target.logDensity, ascent, { draws, warmUp, batch: adaptation.batch }, rng);
  },
});

/**
 * No proposal depends on the state, so all are drawn and evaluated at once. The first is the starting point. A state keeps
 * its weight, so the chain is still exact if the density is only an unbiased estimate (Andrieu and Roberts 2009).
 */
export function independentMetropolis(
  logDensity: LogDensity,
  proposal: Distribution,
  draws: number,
  warmUp: number,
  rng: Random,
): IndependentChain {
  const drawn = proposal.sample(rng, 1 + warmUp + draws);
  const weights = logWeights(evaluate(logDensity, drawn), evaluate(proposal.logDensity, drawn));
  const { visited, acceptances } = decide(weights, rng);
  requireSupport(weights[visited[warmUp]]);
  // Of the warm-up, only the state that it ends in is kept.
  const points = rowRange(drawn, warmUp, drawn.rows);
  points.values.set(row(drawn, visited[warmUp]));
  return withMixing({
    points,
    visited: visited.subarray(warmUp).map((index) => Math.max(0, index - warmUp)),
    acceptances: acceptances.subarray(warmUp),
    batches: [{ steps: [0, draws], proposal }],
  });
}
