import { z } from "zod";
import { freeDensity } from "../../numerics/bijection.ts";
import { evaluate, evaluateAt } from "../../numerics/density.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { scaled } from "../../numerics/linear-algebra/matrix.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import { fitNeeds } from "../../samplers/location-scale/location-scale.ts";
import { approximationFrom } from "../../samplers/location-scale/normal-approximation.ts";
import { fitOption } from "../../samplers/location-scale/rules.ts";
import { checkProposal, proposalFrom, proposalNeeds, proposalOption } from "../../samplers/proposals/proposal.ts";
import { splitOption } from "../../samplers/split.ts";
import { count, positive } from "../../targets/definition.ts";
import { laplaceValue } from "../asymptotic/laplace-value.ts";
import { defineEstimator } from "../contract.ts";
import { logMean } from "../log-mean.ts";
import { logQuotient } from "../log-ratio.ts";
import { shareWithAveraged } from "../proposal-budget.ts";

/**
 * By detailed balance, the posterior density at a centre c is the flow into c over the chance of leaving it. That holds
 * for any Metropolis-Hastings kernel, so the draws need not have come from this one.
 */
export const chibJeliazkov = defineEstimator({
  id: "chib-jeliazkov",
  summary: "The candidate's formula, with the posterior density from the acceptance rates of Metropolis-Hastings",
  citation: "Chib and Jeliazkov (2001), Journal of the American Statistical Association 96",
  options: z.strictObject({
    fit: fitOption.default("mean-covariance"),
    split: splitOption.default(true),
    coordinates: coordinatesOption,
    relativeScale: positive.default(1).describe("The steps of the random walk, as a multiple of the fitted deviations"),
    proposal: proposalOption.optional().describe("An independent proposal in its place, on the original coordinates"),
    draws: count.optional().describe("The moves proposed from the centre; by default as many as are averaged"),
  }),
  needs: ["posteriorDraws", "logDensity"],
  needsFor: ({ proposal, ...choice }) => [...fitNeeds(choice), ...(proposal ? proposalNeeds(proposal) : [])],
  check: ({ proposal }, space) => proposal && checkProposal("proposal", proposal, space),
  budget: shareWithAveraged,
  run(context, { relativeScale, proposal, draws: size, ...settings }) {
    const choice = { ...settings, coordinates: proposal ? "original" : settings.coordinates };
    const { normal, draws } = approximationFrom(context, choice);
    const { centre, scale: covariance } = normal.shape;
    const { height } = laplaceValue(context, choice);
    const step = proposal
      ? proposalFrom(context, proposal)
      : Gaussian.of(centre, scaled(covariance, relativeScale ** 2));
    // The density of proposing c from x, given that of proposing x from c.
    const independent = proposal && evaluateAt(step.logDensity, centre);
    const inward = (outward: number): number => independent ?? outward;

    const flows = evaluate(step.logDensity, draws.points).map((outward, index) =>
      Math.min(inward(outward), height + outward - draws.logDensity[index]),
    );
    const moves = step.sample(context.rng, size ?? flows.length);
    const heights = evaluate(
      freeDensity(context.target.logDensity, bijectionFor(context.target, choice.coordinates)),
      moves,
    );
    const departures = evaluate(step.logDensity, moves).map((outward, index) =>
      Math.min(0, heights[index] + inward(outward) - height - outward),
    );
    const { value, stdError } = logQuotient(logMean(flows, draws), logMean(departures));
    return { logZ: { value: height - value, stdError } };
  },
});
