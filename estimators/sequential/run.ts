import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { checkProposal, proposalFrom, proposalNeeds, proposalOption } from "../../samplers/proposals/proposal.ts";
import { checkBlocks } from "../../samplers/sequential/moves/blocked-walk.ts";
import { particlesOption, smcOptions } from "../../samplers/sequential/options.ts";
import { dataPath, likelihoodPath, type Path, PRIOR_NEEDS, proposalPath } from "../../samplers/sequential/path.ts";
import { costOfParticle, runSmc, type Settings } from "../../samplers/sequential/run-smc.ts";
import { scheduleKinds } from "../../samplers/sequential/schedule.ts";
import type { Run } from "../../samplers/sequential/traverse.ts";
import { type Context, defineStage, type Need } from "../../samplers/stage.ts";
import type { Space } from "../../targets/contract.ts";
import { count } from "../../targets/definition.ts";
import { NORMAL_PATH_NEEDS } from "./normal-path.ts";
import { optimalCooling, optimalOptions } from "./optimal-cooling.ts";

/** All that decides a run, as against what is read from it. */
export const runOptions = z.strictObject({
  particles: particlesOption.optional().describe("By default 2,000, or twice those of a pilot that is given"),
  evaluations: count.optional().describe("In place of particles: as many as this pays for, after the pilot"),
  ...smcOptions.shape,
  schedule: z
    .discriminatedUnion("use", [...scheduleKinds, optimalOptions])
    .prefault({ use: "conditional-ess" })
    .describe("How the temperature rises from 0 to 1"),
  proposal: proposalOption.prefault({ use: "prior" }).describe("The density that the particles start from"),
  batches: count
    .default(1)
    .describe("Data tempering: the observations come in this many batches, each on the schedule"),
});

type RunOptions = z.output<typeof runOptions>;

export function runFor(context: Context<Need>, options: RunOptions, keepsHistory = false): Run {
  const settings = { ...options, ...scheduleFor(context, options), keepsHistory };
  return runSmc(context.target, pathFor(context, options), settings, context.rng);
}

function scheduleFor(
  context: Context<Need>,
  { schedule, evaluations }: RunOptions,
): Pick<Settings, "schedule" | "spent"> {
  if (schedule.use !== "optimal") return { schedule };
  const { temperatures, evaluations: spent } = context.shared(optimalCooling, { ...schedule, budget: evaluations });
  return { schedule: { use: "given", temperatures }, spent };
}

/** The run with the particles of every temperature, for variants that differ only in what they read from it. */
export const recordedRun = defineStage({
  id: "recorded-run",
  per: "repetition",
  options: runOptions,
  needs: [],
  needsFor: runNeeds,
  run: (context, options) => runFor(context, options, true),
});

export function runNeeds({ proposal, batches, move, schedule }: RunOptions): Need[] {
  if (batches > 1) return ["logPrior", "dataSubsets", ...proposalNeeds(proposal)];
  if (proposal.use !== "prior") return ["logDensity", ...proposalNeeds(proposal)];
  const needs = schedule.use === "optimal" ? NORMAL_PATH_NEEDS : PRIOR_NEEDS;
  return move.use === "exact" ? [...needs, "sampleTempered"] : [...needs];
}

function pathFor(context: Context<Need>, { proposal, batches }: RunOptions): Path {
  const { target } = context;
  if (batches > 1) return dataPath(proposalFrom(context, proposal), target, batches);
  if (proposal.use === "prior") return likelihoodPath(target);
  return proposalPath(proposalFrom(context, proposal), target.logDensity);
}

export function checkRun(options: RunOptions, space: Space): void {
  const { proposal, move, schedule, particles, evaluations, pilot } = options;
  checkProposal("proposal", proposal, space);
  if (move.use === "random-walk") atOption(["move"], () => checkBlocks(move, space.dimension));
  if (move.use === "exact") requireLikelihoodPath("move", options);
  if (schedule.use === "optimal") requireLikelihoodPath("schedule", options);
  if (evaluations === undefined) return;
  if (particles !== undefined) throw new OptionError(["particles"], "The budget sets this. Remove one of the two.");
  if (pilot === 0)
    costOfParticle({ ...options, schedule: schedule.use === "optimal" ? { ...schedule, use: "linear" } : schedule });
}

export function requireLikelihoodPath(option: string, { proposal, batches }: RunOptions): void {
  if (proposal.use === "prior" && batches === 1) return;
  throw new OptionError([option], "This needs the path from the prior, with the data in one batch.");
}
