import { z } from "zod";
import { evaluate } from "../../numerics/density.ts";
import {
  checkProposal,
  drawsBeside,
  proposalFrom,
  proposalNeeds,
  proposalOption,
} from "../../samplers/proposals/proposal.ts";
import { temper } from "../../samplers/tempered-density.ts";
import { logWeights } from "../../samplers/weights.ts";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { logRatioOfMeans } from "../log-ratio.ts";
import { isFitted, shareEqually } from "../proposal-budget.ts";

/** Z is the mean of π / q over that of f / q, for a density f within the support of q. The constant of q cancels. */
export const selfNormalisedImportance = defineEstimator({
  id: "self-normalised-is",
  summary: "Importance sampling from a density known up to a constant, which a second, normalised density measures",
  citation: "Llorente, Martino, Delgado and López-Santiago (2020), equation 41",
  options: z.strictObject({
    proposal: proposalOption.prefault({ use: "fitted", degrees: 5 }).describe("The density to draw from"),
    temperature: z.number().min(0).max(1).optional().describe("Take the sampler's draws at this temperature instead"),
    weight: proposalOption
      .prefault({ use: "fitted", split: true })
      .describe("The normalised density, whose tails must be lighter than those of the draws"),
    draws: ownDrawsOption,
  }),
  needs: [],
  needsFor: ({ proposal, temperature, weight }) => [
    ...proposalNeeds(weight),
    ...(temperature === undefined ? ["logDensity" as const, ...proposalNeeds(proposal)] : ["temperedDraws" as const]),
  ],
  check({ proposal, weight }, space) {
    checkProposal("proposal", proposal, space);
    checkProposal("weight", weight, space);
  },
  budget(evaluations, { proposal, temperature, weight }) {
    if (temperature !== undefined)
      return { sampling: Math.floor(evaluations / (isFitted(weight) && temperature < 1 ? 2 : 1)) };
    return isFitted(proposal) || isFitted(weight) ? shareEqually(evaluations) : { options: { draws: evaluations } };
  },
  run(context, { proposal, temperature, weight, draws: size = context.sampleSize }) {
    const { logDensity: logWeight } = proposalFrom(context, weight);
    if (temperature === undefined) {
      const source = proposalFrom(context, proposal);
      const points = source.sample(context.rng, size);
      const logSource = evaluate(source.logDensity, points);
      const [above, below] = [context.target.logDensity, logWeight].map((density) =>
        logWeights(evaluate(density, points), logSource),
      );
      return { logZ: logRatioOfMeans(above, below) };
    }
    const [rung] = context.tempered([temperature]);
    const draws = temperature === 1 ? drawsBeside(weight, rung) : rung;
    const above = new Float64Array(draws.points.rows);
    temper(above, draws.logLikelihood, 1 - temperature);
    return { logZ: logRatioOfMeans(above, logWeights(evaluate(logWeight, draws.points), draws.logDensity), draws) };
  },
});

export const powerPosteriorImportance = definePreset<typeof selfNormalisedImportance>(
  {
    ...selfNormalisedImportance,
    limit: "Above log Z at any practical size, like the harmonic mean, unless the tempered posterior covers the prior",
  },
  {
    id: "power-posterior-is",
    summary: "Importance sampling from one tempered posterior: the prior mean at temperature 0, the harmonic mean at 1",
    citation: "Llorente, Martino, Delgado and López-Santiago (2020), equation 100",
    options: { temperature: 0.5, weight: { use: "prior" } },
  },
);
