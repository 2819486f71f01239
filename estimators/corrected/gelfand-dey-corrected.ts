import { z } from "zod";
import { evaluate } from "../../numerics/density.ts";
import { constrainedDistribution } from "../../numerics/distributions/constrained.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { truncatedGaussian } from "../../numerics/distributions/truncated-gaussian.ts";
import { add } from "../../numerics/linear-algebra/vector.ts";
import { bijectionFor, type Coordinates } from "../../samplers/coordinates.ts";
import { type FitChoice, fitFrom, fitNeeds } from "../../samplers/location-scale/location-scale.ts";
import {
  checkProposal,
  drawsBeside,
  proposalFrom,
  proposalNeeds,
  proposalOption,
} from "../../samplers/proposals/proposal.ts";
import { regionOf, regionOption } from "../../samplers/region.ts";
import { averagedDraws, fittedDraws, splitNeeds } from "../../samplers/split.ts";
import type { Context } from "../../samplers/stage.ts";
import { logWeights } from "../../samplers/weights.ts";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { shareEqually } from "../proposal-budget.ts";
import { TRIMMED_BOX, weightOptions } from "../reciprocal/gelfand-dey.ts";
import { correctedReciprocal, drawsInside, logRegionMass } from "./region-mass.ts";

/** A reciprocal mean sees only the region A that its draws reach, and so overstates Z by 1 / W(A). */
export const gelfandDeyCorrected = defineEstimator({
  id: "gelfand-dey-corrected",
  summary: "Reciprocal importance sampling with any weight, times the weight's mass where the draws reached",
  citation: "Oishi (2026), equations 16 and 17",
  options: z.strictObject({
    ...weightOptions,
    region: regionOption.default("level"),
    proposal: proposalOption.prefault({ use: "fitted" }).describe("The density to draw from, for W(A)"),
    direct: z.boolean().default(false).describe("Draw from the weight instead, so that W(A) is a share of its points"),
    draws: ownDrawsOption,
  }),
  needs: ["posteriorLikelihoods", "logPrior", "logLikelihood"],
  needsFor: ({ weight, proposal, direct, ...choice }) => [
    ...splitNeeds(choice),
    ...(weight ? proposalNeeds(weight) : fitNeeds(choice)),
    ...(direct ? [] : proposalNeeds(proposal)),
  ],
  check({ weight, proposal }, space) {
    if (weight) checkProposal("weight", weight, space);
    checkProposal("proposal", proposal, space);
  },
  budget: shareEqually,
  run(context, { weight, proposal, direct, draws = context.sampleSize, ...options }) {
    const { split } = options;
    const averaged =
      weight && split !== true ? drawsBeside(weight, context.draws) : averagedDraws(context.draws, split);
    const region = regionOf(fittedDraws(context, split), options.region);
    const density = weight ? proposalFrom(context, weight) : centralNormal(context, options);
    const source = direct ? density : proposalFrom(context, proposal);
    const logTerms = logWeights(evaluate(density.logDensity, averaged.points), averaged.logDensity);
    const logMass = logRegionMass(context, density.logDensity, region, source, draws);
    return correctedReciprocal(logMass, add(logTerms, drawsInside(region, averaged)), averaged);
  },
});

export const uniformBoxCorrected = definePreset<typeof gelfandDeyCorrected>(
  {
    ...gelfandDeyCorrected,
    limit: "Off by 1 or so beyond a few dimensions, since the few least likely draws carry the mean",
  },
  {
    id: "uniform-box-corrected",
    summary: "The uniform-box estimate, times the share of the box with a likelihood as high as any draw's",
    citation: gelfandDeyCorrected.citation,
    options: { weight: TRIMMED_BOX },
  },
);

/** Geweke's weight. */
function centralNormal(
  context: Context<never>,
  choice: FitChoice & { mass: number; coordinates: Coordinates },
): Distribution {
  const normal = new Gaussian(fitFrom(context, choice).shape);
  const central = choice.mass < 1 ? truncatedGaussian(normal, choice.mass) : normal;
  return constrainedDistribution(central, bijectionFor(context.target, choice.coordinates));
}
