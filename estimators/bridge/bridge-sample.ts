import { z } from "zod";
import { evaluate } from "../../numerics/density.ts";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import { type Dependence, varianceOfMean } from "../../numerics/statistics/autocorrelation.ts";
import { neweyWest } from "../../numerics/statistics/newey-west.ts";
import type { Draws } from "../../samplers/draws.ts";
import { drawsBeside, type ProposalChoice, proposalFrom, proposalOption } from "../../samplers/proposals/proposal.ts";
import { proposalSample, weightedSample } from "../../samplers/proposals/weighted-sample.ts";
import { type Context, defineStage } from "../../samplers/stage.ts";

/** log(target / proposal) at draws of each. */
export interface BridgeSample {
  readonly draws: Draws;
  readonly atPosterior: Float64Array;
  readonly atProposal: Float64Array;
}

const posteriorRatios = defineStage({
  id: "posterior-ratios",
  per: "repetition",
  options: z.strictObject({ proposal: proposalOption }),
  needs: ["posteriorDraws"],
  run(context, { proposal }) {
    const draws = drawsBeside(proposal, context.draws);
    const logProposal = evaluate(proposalFrom(context, proposal).logDensity, draws.points);
    return { draws, atPosterior: subtract(draws.logDensity, logProposal) };
  },
});

export function bridgeSample(
  context: Context<"logDensity">,
  proposal: ProposalChoice,
  options: { draws?: number; shareDraws: boolean },
): BridgeSample {
  const { draws, atPosterior } = context.shared(posteriorRatios, { proposal });
  const size = options.draws ?? atPosterior.length;
  const { logRatios } = options.shareDraws
    ? context.shared(proposalSample, { proposal, draws: size })
    : weightedSample(context.target.logDensity, proposalFrom(context, proposal), context.rng, size);
  return { draws, atPosterior, atProposal: logRatios };
}

export const autocorrelationOption = z
  .enum(["initial-sequence", "newey-west"])
  .default("initial-sequence")
  .describe("How the standard error allows for a chain: by Geyer's sequence, or by a few lags with Bartlett's weights");

export type Autocorrelation = z.output<typeof autocorrelationOption>;

export function varianceAlongChain(values: Float64Array, dependence: Dependence, rule?: Autocorrelation): number {
  if (rule !== "newey-west") return varianceOfMean(values, dependence);
  return neweyWest({ rows: values.length, columns: 1, values }, dependence).values[0];
}
