import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { maximum, mean, sum } from "../../numerics/statistics/moments.ts";
import { checkProposal, proposalFrom, proposalNeeds, proposalOption } from "../../samplers/proposals/proposal.ts";
import { checkBlocks } from "../../samplers/sequential/moves/blocked-walk.ts";
import { particlesOption, smcOptions } from "../../samplers/sequential/options.ts";
import { dataPath, likelihoodPath, type Path, PRIOR_NEEDS, proposalPath } from "../../samplers/sequential/path.ts";
import { costOfParticle, runSmc } from "../../samplers/sequential/run-smc.ts";
import type { Run } from "../../samplers/sequential/traverse.ts";
import { weightedMean } from "../../samplers/sequential/weighted-moments.ts";
import type { Context, Need } from "../../samplers/stage.ts";
import type { Space } from "../../targets/contract.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import type { Diagnostics } from "../estimate.ts";
import { shareWithProposal } from "../proposal-budget.ts";

const options = z.strictObject({
  particles: particlesOption.optional().describe("By default 2,000, or twice those of a pilot that is given"),
  evaluations: count.optional().describe("In place of particles: as many as this pays for, after the pilot"),
  ...smcOptions.shape,
  proposal: proposalOption.prefault({ use: "prior" }).describe("The density that the particles start from"),
  batches: count
    .default(1)
    .describe("Data tempering: the observations come in this many batches, each on the schedule"),
});

type Options = z.output<typeof options>;

export const smc = defineEstimator({
  id: "smc",
  summary: "Tempered sequential Monte Carlo, with a schedule and moves that tune themselves",
  citation: "Del Moral, Doucet and Jasra (2006), JRSS B 68",
  options,
  needs: [],
  needsFor: pathNeeds,
  runsChains: true,
  check,
  example: { options: { pilot: 300, sweeps: 1, schedule: { use: "conditional-ess", longestStep: 1 } } },
  budget(evaluations, settings) {
    const { sampling = 0 } = shareWithProposal(evaluations, settings);
    return { sampling, options: { evaluations: evaluations - sampling } };
  },
  run(context, settings) {
    const run = runSmc(context.target, pathFor(context, settings), settings, context.rng);
    const { cloud, weights } = run;
    if (weights.logZ === -Infinity) return { logZ: -Infinity };
    return {
      logZ: { value: weights.logZ, stdError: weights.stdError() },
      mean: weightedMean(cloud.current.points, weights.shares),
      diagnostics: diagnosticsOf(run),
    };
  },
});

function pathNeeds({ proposal, batches, move }: Options): Need[] {
  if (batches > 1) return ["logPrior", "dataSubsets", ...proposalNeeds(proposal)];
  if (proposal.use !== "prior") return ["logDensity", ...proposalNeeds(proposal)];
  return move.use === "exact" ? [...PRIOR_NEEDS, "sampleTempered"] : [...PRIOR_NEEDS];
}

function pathFor(context: Context<Need>, { proposal, batches }: Options): Path {
  const { target } = context;
  if (batches > 1) return dataPath(proposalFrom(context, proposal), target, batches);
  if (proposal.use === "prior") return likelihoodPath(target);
  return proposalPath(proposalFrom(context, proposal), target.logDensity);
}

function check(settings: Options, space: Space): void {
  const { proposal, batches, move, particles, evaluations, pilot } = settings;
  checkProposal("proposal", proposal, space);
  if (move.use === "random-walk") atOption(["move"], () => checkBlocks(move, space.dimension));
  if (move.use === "exact" && (proposal.use !== "prior" || batches > 1)) {
    throw new OptionError(["move"], "Exact moves need the path from the prior, with the data in one batch.");
  }
  if (evaluations === undefined) return;
  if (particles !== undefined) throw new OptionError(["particles"], "The budget sets this. Remove one of the two.");
  if (pilot === 0) costOfParticle(settings);
}

function diagnosticsOf({ weights, itinerary }: Run): Diagnostics {
  const steps = itinerary.flat();
  const moved = steps.filter(({ sweeps }) => sweeps > 0);
  const memories = steps.flatMap(({ memory }) => memory ?? []);
  const families = weights.familyShares();
  return {
    particles: weights.count,
    intervals: steps.length,
    sweeps: sum(steps.map(({ sweeps }) => sweeps)),
    resamplings: weights.resamplings,
    ...(moved.length > 0 && { acceptance: mean(moved.map(({ acceptance }) => acceptance)) }),
    ...(memories.length > 0 && { memory: maximum(memories) }),
    ...(families && { families: 1 / dot(families, families) }),
  };
}
