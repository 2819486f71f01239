import { z } from "zod";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import { checkProposal, proposalFrom, proposalNeeds, proposalOption } from "../../samplers/proposals/proposal.ts";
import { regionOf, regionOption } from "../../samplers/region.ts";
import { averagedDraws, fittedDraws, splitNeeds, splitOption } from "../../samplers/split.ts";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { shareEqually } from "../proposal-budget.ts";
import { correctedReciprocal, drawsInside, logRegionMass } from "./region-mass.ts";

/** Z is P(A) over the posterior mean of 1_A / likelihood (Pajor 2017, equation 8; equation 9 is the same number). */
export const correctedHarmonicMean = defineEstimator({
  id: "corrected-harmonic-mean",
  summary: "The harmonic mean, times the prior mass within the draws' range and above their least likelihood",
  citation: "Lenk (2009), Journal of Computational and Graphical Statistics 18",
  options: z.strictObject({
    region: regionOption.default("box-and-level"),
    proposal: proposalOption.prefault({ use: "ig-normal" }).describe("The density to draw from, for P(A)"),
    draws: ownDrawsOption,
    split: splitOption
      .default(true)
      .describe(
        "Take A from one half of the draws, or from another-chain, and average over the rest; without this, log Z is too low",
      ),
  }),
  needs: ["posteriorLikelihoods", "logPrior", "logLikelihood"],
  needsFor: ({ proposal, split }) => [...proposalNeeds(proposal), ...splitNeeds({ split })],
  limit: "Off by 1 or so at any size under a vague prior, since the few draws of least likelihood carry the mean",
  check: ({ proposal }, space) => checkProposal("proposal", proposal, space),
  budget: shareEqually,
  run(context, { proposal, draws = context.sampleSize, ...options }) {
    const averaged = averagedDraws(context.draws, options.split);
    const region = regionOf(fittedDraws(context, options.split), options.region);
    const logMass = logRegionMass(context, context.target.logPrior, region, proposalFrom(context, proposal), draws);
    return correctedReciprocal(logMass, subtract(drawsInside(region, averaged), averaged.logLikelihood), averaged);
  },
});

export const harmonicMeanCorrected = definePreset(correctedHarmonicMean, {
  id: "harmonic-mean-corrected",
  summary:
    "corrected-harmonic-mean without the draws' range: all above their least likelihood, measured by a fitted normal",
  citation: "Oishi (2026), equation 7",
  options: { region: "level", proposal: { use: "fitted" } },
});
