import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { evaluate } from "../../numerics/density.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { gatherRows } from "../../numerics/linear-algebra/matrix.ts";
import { add, subtract } from "../../numerics/linear-algebra/vector.ts";
import { checkProposal, proposalFrom, proposalNeeds, proposalOption } from "../../samplers/proposals/proposal.ts";
import { hasLevel, logIndicators, type Region, regionOf, regionOption } from "../../samplers/region.ts";
import { averagedDraws, fittedDraws, splitNeeds, splitOption } from "../../samplers/split.ts";
import type { Context } from "../../samplers/stage.ts";
import { logWeights } from "../../samplers/weights.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { type Factor, logMean, logProduct, reciprocal } from "../log-mean.ts";
import { drawsInside, logRegionMass } from "./region-mass.ts";

/** The restricted form gives up when fewer than one prior draw in this many lies in A. */
const MOST_TRIES = 1000;

/** Z is the integral of prior × likelihood over any set A, divided by P(A | y) (equation 14). */
export const correctedArithmeticMean = defineEstimator({
  id: "corrected-arithmetic-mean",
  summary: "Importance sampling over the region that the posterior draws reached, divided by its posterior probability",
  citation: "Pajor (2017), Bayesian Analysis 12",
  options: z.strictObject({
    region: regionOption.default("box"),
    proposal: proposalOption
      .prefault({ use: "ig-normal" })
      .describe("The density to draw from; prior gives equation 16"),
    draws: ownDrawsOption,
    split: splitOption
      .default(true)
      .describe(
        "Take A from one half of the draws, or from another-chain, and P(A | y) from the rest; without this, P(A | y) is put at 1",
      ),
    form: z
      .enum(["importance", "restricted"])
      .default("importance")
      .describe("Equation 19, or equation 17: P(A) from the proposal, times the mean likelihood of prior draws in A"),
  }),
  needs: ["posteriorDraws"],
  needsFor: ({ region, proposal, form, split }) => [
    ...splitNeeds({ split }),
    ...proposalNeeds(proposal),
    ...(form === "restricted" ? (["samplePrior", "logPrior", "logLikelihood"] as const) : (["logDensity"] as const)),
    ...(hasLevel(region) ? (["posteriorLikelihoods", "logPrior"] as const) : []),
  ],
  check: ({ proposal }, space) => checkProposal("proposal", proposal, space),
  budget(evaluations, { form, region }) {
    const draws = Math.floor(evaluations / (form === "restricted" && hasLevel(region) ? 4 : 2));
    return { sampling: Math.ceil(evaluations / 2), options: { draws } };
  },
  run(context, { draws = context.sampleSize, ...options }) {
    const heldOut = averagedDraws(context.draws, options.split);
    const region = regionOf(fittedDraws(context, options.split), options.region);
    const proposal = proposalFrom(context, options.proposal);
    const integral =
      options.form === "importance"
        ? logIntegralOver(context, region, proposal, draws)
        : logProduct(
            logRegionMass(context, context.target.logPrior, region, proposal, draws),
            logMeanLikelihoodIn(context, region, draws),
          );
    return { logZ: logProduct(integral, reciprocal(logMean(drawsInside(region, heldOut), heldOut))) };
  },
});

/** Equation 19. Points outside A count as zero terms. */
function logIntegralOver(
  { target, rng }: Context<"logDensity" | "logPrior">,
  region: Region,
  proposal: Distribution,
  draws: number,
): Factor {
  const points = proposal.sample(rng, draws);
  const logDensities = evaluate(target.logDensity, points);
  const inside = logIndicators(region, points, () => subtract(logDensities, evaluate(target.logPrior, points)));
  return logMean(add(logWeights(logDensities, evaluate(proposal.logDensity, points)), inside));
}

/** Over draws from the prior given A, made by rejection. */
function logMeanLikelihoodIn(
  { target, rng }: Context<"samplePrior" | "logLikelihood">,
  { box, level = -Infinity }: Region,
  draws: number,
): Factor {
  const kept: number[] = [];
  for (let batch = 0; kept.length < draws; batch++) {
    if (batch >= MOST_TRIES)
      throw new Failure("not-converged", `Under one prior draw in ${MOST_TRIES} lies in A. Use the importance form.`);
    const points = target.samplePrior(rng, draws);
    const inside = logIndicators({ box }, points, () => evaluate(target.logLikelihood, points));
    const rows = [...inside.keys()].filter((index) => inside[index] === 0).slice(0, draws - kept.length);
    for (const value of evaluate(target.logLikelihood, gatherRows(points, rows))) if (value >= level) kept.push(value);
  }
  return logMean(Float64Array.from(kept));
}
