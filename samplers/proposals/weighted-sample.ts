import { z } from "zod";
import { evaluate, type LogDensity } from "../../numerics/density.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { count } from "../../targets/definition.ts";
import type { FitChoice } from "../location-scale/location-scale.ts";
import { type Context, defineStage } from "../stage.ts";
import { logWeights } from "../weights.ts";
import { fittedProposal } from "./fitted.ts";
import { proposalFrom, proposalOption } from "./proposal.ts";

export const shareDrawsOption = z
  .boolean()
  .default(false)
  .describe("Use the same points as other variants that draw as many from the same proposal");

interface WeightedSample {
  readonly points: Matrix;
  /** log(target / proposal) at each of them. */
  readonly logRatios: Float64Array;
}

export function weightedSample(target: LogDensity, proposal: Distribution, rng: Random, size: number): WeightedSample {
  const points = proposal.sample(rng, size);
  return { points, logRatios: logWeights(evaluate(target, points), evaluate(proposal.logDensity, points)) };
}

/** The same as a stage, on the target's own coordinates. */
export const proposalSample = defineStage({
  id: "proposal-sample",
  per: "repetition",
  options: z.strictObject({ proposal: proposalOption, draws: count }),
  needs: ["logDensity"],
  run: (context, { proposal, draws }) =>
    weightedSample(context.target.logDensity, proposalFrom(context, proposal), context.rng, draws),
});

/** That stage for the normal of a location-scale rule. */
export function fittedSample(
  { shared }: Pick<Context<never>, "shared">,
  { fit, split, coordinates }: FitChoice,
  draws: number,
): WeightedSample {
  const proposal = fittedProposal.options.parse({ use: "fitted", fit, split, coordinates });
  return shared(proposalSample, { proposal, draws });
}
