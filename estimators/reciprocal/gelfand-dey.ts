import { z } from "zod";
import { evaluate } from "../../numerics/density.ts";
import { coordinatesOption } from "../../samplers/coordinates.ts";
import type { Draws } from "../../samplers/draws.ts";
import { fitNeeds } from "../../samplers/location-scale/location-scale.ts";
import { approximationFrom, squaredRadiusOf } from "../../samplers/location-scale/normal-approximation.ts";
import { fitOption } from "../../samplers/location-scale/rules.ts";
import {
  checkProposal,
  drawsBeside,
  proposalFrom,
  proposalNeeds,
  proposalOption,
} from "../../samplers/proposals/proposal.ts";
import { splitOption } from "../../samplers/split.ts";
import { logWeights } from "../../samplers/weights.ts";
import { definePreset } from "../../targets/definition.ts";
import { batchedReciprocal, batchesOption } from "../batches.ts";
import { defineEstimator } from "../contract.ts";
import type { Estimate } from "../estimate.ts";
import { logMean, reciprocal } from "../log-mean.ts";

export const weightOptions = {
  mass: z.number().gt(0).max(1).default(0.9).describe("The share of the fitted normal that the truncation keeps"),
  fit: fitOption.default("mean-covariance"),
  split: splitOption.default(true),
  coordinates: coordinatesOption,
  weight: proposalOption.optional().describe("Another weighting density, used whole"),
};

/** 1/Z is the posterior mean of w / (prior × likelihood), for any density w inside the posterior's support. */
export const gelfandDey = defineEstimator({
  id: "gelfand-dey",
  summary: "Reciprocal importance sampling with a truncated normal fitted to the posterior draws",
  citation:
    "Gelfand and Dey (1994), Journal of the Royal Statistical Society B 56; Geweke (1999), Econometric Reviews 18",
  options: z.strictObject({
    ...weightOptions,
    batches: batchesOption,
  }),
  needs: ["posteriorDraws"],
  needsFor: (options) => (options.weight ? proposalNeeds(options.weight) : fitNeeds(options)),
  check: ({ weight }, space) => weight && checkProposal("weight", weight, space),
  run(context, { mass, weight, batches, ...choice }) {
    const average = (terms: Float64Array, draws: Draws): Estimate => ({
      logZ: batches ? batchedReciprocal(terms, batches) : reciprocal(logMean(terms, draws)),
    });
    if (weight) {
      const draws = drawsBeside(weight, context.draws);
      return average(
        logWeights(evaluate(proposalFrom(context, weight).logDensity, draws.points), draws.logDensity),
        draws,
      );
    }
    const { normal, draws, squaredRadii, logRatios } = approximationFrom(context, choice);
    const [limit, logMass] = [squaredRadiusOf(mass, normal.dimension), Math.log(mass)];
    const terms = new Float64Array(logRatios.length);
    for (let i = 0; i < terms.length; i++) terms[i] = squaredRadii[i] < limit ? -logRatios[i] - logMass : -Infinity;
    return average(terms, draws);
  },
});

export const localGelfandDey = definePreset(gelfandDey, {
  id: "local-gelfand-dey",
  summary: "Reciprocal importance sampling with the central half of a fitted normal",
  citation: "DiCiccio, Kass, Raftery and Wasserman (1997), Journal of the American Statistical Association 92",
  options: { mass: 0.5 },
});

/** Oishi's 5% is meant to show the bias: it leaves corners that few draws reach even in two dimensions. */
export const TRIMMED_BOX = { use: "uniform", trim: 0.25 } as const;

export const uniformBox = definePreset<typeof gelfandDey>(
  {
    ...gelfandDey,
    limit:
      "Above log Z at any practical size under strong correlation or beyond a few dimensions, as no draw reaches the corners",
  },
  {
    id: "uniform-box",
    summary: "Reciprocal importance sampling, uniform on the middle half of the draws' range",
    citation: "Lenk (2009), Journal of Computational and Graphical Statistics 18; Oishi (2026)",
    options: { weight: TRIMMED_BOX },
  },
);
