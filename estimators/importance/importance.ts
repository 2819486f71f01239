import { z } from "zod";
import { checkProposal, proposalFrom, proposalNeeds, proposalOption } from "../../samplers/proposals/proposal.ts";
import { proposalSample, shareDrawsOption, weightedSample } from "../../samplers/proposals/weighted-sample.ts";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { logMean } from "../log-mean.ts";
import { otherModesBeside } from "../other-modes.ts";
import { shareWithProposal } from "../proposal-budget.ts";

export const importance = defineEstimator({
  id: "importance",
  summary: "Importance sampling, by default from a Student distribution fitted to the posterior draws",
  citation: "Geweke (1989), Econometrica 57",
  options: z.strictObject({
    proposal: proposalOption.prefault({ use: "fitted", degrees: 5 }).describe("The density to draw from"),
    draws: ownDrawsOption,
    shareDraws: shareDrawsOption,
  }),
  needs: ["logDensity"],
  needsFor: ({ proposal }) => proposalNeeds(proposal),
  check: ({ proposal }, space) => checkProposal("proposal", proposal, space),
  budget: shareWithProposal,
  run(context, { proposal, draws = context.sampleSize, shareDraws }) {
    const { logRatios } = shareDraws
      ? context.shared(proposalSample, { proposal, draws })
      : weightedSample(context.target.logDensity, proposalFrom(context, proposal), context.rng, draws);
    return { logZ: logMean(logRatios), diagnostics: otherModesBeside(context, proposal) };
  },
});

export const clais = definePreset(importance, {
  id: "clais",
  summary: "Compressed layered importance sampling: a normal for each cluster of the posterior draws",
  citation: "Llorente, Martino, Delgado and López-Santiago (2020), equation 152",
  options: { proposal: { use: "clusters" } },
});
