import { z } from "zod";
import { freeDensity } from "../../numerics/bijection.ts";
import { evaluate } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { gatherRows } from "../../numerics/linear-algebra/matrix.ts";
import { exponentials, logAddExp } from "../../numerics/log-space.ts";
import { resample } from "../../numerics/random/resampling.ts";
import { briefWalk } from "../../samplers/chains/brief-walk.ts";
import { RandomWalk } from "../../samplers/chains/random-walk.ts";
import { checkProposal, proposalFrom, proposalNeeds, proposalOption } from "../../samplers/proposals/proposal.ts";
import { weightedSample } from "../../samplers/proposals/weighted-sample.ts";
import type { TemperedDensity } from "../../samplers/tempered-density.ts";
import { logWeights } from "../../samplers/weights.ts";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { logMean } from "../log-mean.ts";
import { logRatioOfMeans } from "../log-ratio.ts";
import { shareWithProposal } from "../proposal-budget.ts";

const CHAINS = 8;
/** A first stage this precise has a proposal in proportion to the posterior, and their difference is only rounding. */
const EXACT = 1e-9;

/** The log of the middle density, from those of π and r q. */
const MIDDLES = {
  difference: (a: number, b: number): number =>
    a === b ? -Infinity : Math.max(a, b) + Math.log(-Math.expm1(-Math.abs(a - b))),
  sum: logAddExp,
};

/** Equations 48 to 52 of Llorente et al. (2020): importance sampling gives a first ratio r, and chains a second. */
export const umbrella = defineEstimator({
  id: "umbrella",
  summary: "Two-stage umbrella sampling, from the absolute difference of the posterior and a proposal",
  citation: "Torrie and Valleau (1977); Chen and Shao (1997), Annals of Statistics 25",
  options: z.strictObject({
    proposal: proposalOption.prefault({ use: "fitted" }).describe("The normalised density q beside the posterior π"),
    middle: z
      .enum(["difference", "sum"])
      .default("difference")
      .describe("The chains follow |π - r q|, which is the best for independent draws, or π + r q"),
    draws: ownDrawsOption,
    pilotShare: z.number().gt(0).lt(1).default(0.2).describe("The share of them in the first stage"),
  }),
  needs: ["logDensity"],
  needsFor: ({ proposal }) => proposalNeeds(proposal),
  check: ({ proposal }, space) => checkProposal("proposal", proposal, space),
  budget: shareWithProposal,
  run(context, { proposal, middle, draws = context.sampleSize, pilotShare }) {
    const { target, rng } = context;
    // The chains keep to the proposal's own coordinates, in which they can reach all of its mass.
    const given = proposalFrom(context, proposal);
    const q = given.origin?.free ?? given;
    const logTarget = freeDensity(target.logDensity, given.origin?.bijection);

    const { points, logRatios } = weightedSample(logTarget, q, rng, Math.ceil(pilotShare * draws));
    const first = logMean(logRatios);
    if (!(first.stdError > EXACT)) return { logZ: first };

    const density: TemperedDensity = (at, out, logTargets) => {
      logTarget(at, logTargets);
      q.logDensity(at, out);
      for (let index = 0; index < out.length; index++)
        out[index] = MIDDLES[middle](logTargets[index], first.value + out[index]);
    };
    const fitness = exponentials(logRatios.map((ratio) => MIDDLES[middle](ratio - first.value, 0)));
    const starts = gatherRows(points, resample(fitness, CHAINS, "systematic", rng));
    const walk = new RandomWalk(density, undefined, starts, Ellipsoid.fit(points).factor);
    const chains = briefWalk(walk, rng, Math.max(CHAINS, draws - points.rows));
    const [above, below] = [chains.logLikelihood, evaluate(q.logDensity, chains.points)].map((logs) =>
      logWeights(logs, chains.logDensity),
    );
    return { logZ: logRatioOfMeans(above, below, chains) };
  },
});

export const mixtureBridge = definePreset(umbrella, {
  id: "mixture-bridge",
  summary: "Bridge sampling on one sample, from a mixture of the posterior and a proposal",
  citation: "Llorente, Martino, Delgado and López-Santiago (2020), section 3.2",
  options: { middle: "sum" },
});
