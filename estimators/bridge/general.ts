import { z } from "zod";
import { evaluate } from "../../numerics/density.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { logAddExp } from "../../numerics/log-space.ts";
import {
  checkProposal,
  drawsBeside,
  proposalFrom,
  proposalNeeds,
  proposalOption,
  splitOf,
} from "../../samplers/proposals/proposal.ts";
import { logWeights } from "../../samplers/weights.ts";
import { count, positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { logMean } from "../log-mean.ts";
import { logQuotient } from "../log-ratio.ts";
import { shareWithAveraged } from "../proposal-budget.ts";

/** Z is the mean of π a under q, over the mean of q a under the posterior, for any function a. */
export const generalBridge = defineEstimator({
  id: "general-bridge",
  summary: "Bridge sampling through a given function, with no iteration",
  citation: "Meng and Wong (1996), Statistica Sinica 6",
  options: z.strictObject({
    proposal: proposalOption.prefault({ use: "fitted", split: true }).describe("The density q to bridge to"),
    through: z.enum(["power", "constant"]).default("power").describe("The function: (π^(1/k) + (r q)^(1/k))^-k, or 1"),
    power: positive
      .default(1)
      .describe("That k. At 1 the bridge is optimal for r = Z, and it tends to the geometric one"),
    logRatio: z.number().optional().describe("The log of that r; by default the estimate of importance sampling"),
    draws: count.optional().describe("The points drawn from the proposal; by default as many as are averaged"),
  }),
  needs: ["posteriorDraws", "logDensity"],
  needsFor: ({ proposal }) => proposalNeeds(proposal),
  check: ({ proposal }, space) => checkProposal("proposal", proposal, space),
  budget: (evaluations, { proposal }) => shareWithAveraged(evaluations, { split: splitOf(proposal) }),
  run(context, { proposal, through, power, logRatio, draws: size }) {
    const q = proposalFrom(context, proposal);
    const densities = (points: Matrix, logTarget = evaluate(context.target.logDensity, points)): Densities => ({
      logTarget,
      logProposal: evaluate(q.logDensity, points),
    });
    const draws = drawsBeside(proposal, context.draws);
    const posterior = densities(draws.points, draws.logDensity);
    const proposed = densities(q.sample(context.rng, size ?? draws.points.rows));

    const logR = logRatio ?? logMean(logWeights(proposed.logTarget, proposed.logProposal)).value;
    const logReciprocal = ({ logTarget, logProposal }: Densities): Float64Array =>
      logTarget.map((value, index) =>
        through === "constant" ? 0 : power * logAddExp(value / power, (logR + logProposal[index]) / power),
      );
    return {
      logZ: logQuotient(
        logMean(logWeights(proposed.logTarget, logReciprocal(proposed))),
        logMean(logWeights(posterior.logProposal, logReciprocal(posterior)), draws),
      ),
    };
  },
});

interface Densities {
  readonly logTarget: Float64Array;
  readonly logProposal: Float64Array;
}
