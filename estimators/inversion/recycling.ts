import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { evaluate } from "../../numerics/density.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { concatenate, subtract } from "../../numerics/linear-algebra/vector.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { positive } from "../../targets/definition.ts";
import type { Estimate } from "../estimate.ts";
import { equalMixture } from "../population/components.ts";
import type { Iteration } from "./search.ts";
import { joinedTrials, logPosteriors, type Problem, type Trials } from "./trials.ts";

export const recyclingOptions = z.strictObject({
  denominator: z
    .enum(["own", "mixture"])
    .default("mixture")
    .describe("In the end, weigh a draw as its own iteration did, or against the proposals of all iterations"),
  discard: positive
    .max(1)
    .optional()
    .describe("Leave out the iterations up to the last that moved θ by over this share of its length"),
});

type Batch = Omit<Iteration, "effectiveSize">;

/** The draws of a search, as one importance sample for any Σ. */
export interface Recycled {
  readonly points: Matrix;
  /** Their mean estimates Z(Σ). */
  logWeights(noise: PositiveDefinite, out?: Float64Array): Float64Array;
}

/** Equations 24 and 28. */
export function recycle(
  problem: Problem,
  all: readonly Batch[],
  { denominator, discard }: z.output<typeof recyclingOptions>,
): Recycled {
  const iterations = discard === undefined ? all : settled(all, discard);
  const trials = joinedTrials(iterations.map((iteration) => iteration.trials));
  const denominators =
    denominator === "own"
      ? concatenate(iterations.map((iteration) => iteration.logProposalDensities))
      : evaluate(equalMixture(iterations.flatMap((iteration) => iteration.proposals)).logDensity, trials.points);
  // Pruned draws count as weights of zero.
  const logShareKept = Math.log(denominators.length / sum(iterations.map((iteration) => iteration.draws)));
  const divided: Trials = {
    ...trials,
    logPriors: trials.logPriors.map((logPrior, index) => logPrior - denominators[index] + logShareKept),
  };
  return { points: trials.points, logWeights: (noise, out) => logPosteriors(problem, divided, noise, out) };
}

export function weightedMoments(points: Matrix, logWeights: Float64Array, withCovariance = false): RunningMoments {
  const moments = new RunningMoments(points.columns, withCovariance);
  moments.add(points, logWeights);
  if (moments.logMeanWeight > -Infinity) return moments;
  throw new Failure("not-finite", "No draw that was kept has any weight.");
}

/** Given Σ. The names keep these apart from the evidence and moments with Σ integrated out. */
export function conditionalEstimate({ logMeanWeight, mean, secondMoment }: RunningMoments): Estimate {
  return { logConditionalZ: logMeanWeight, conditionalMean: mean, conditionalSecondMoment: secondMoment };
}

/** Section 4.4. The last iteration is always kept. */
function settled(iterations: readonly Batch[], share: number): readonly Batch[] {
  const hasMoved = (before?: Float64Array, after?: Float64Array): boolean =>
    !before || !after || Math.hypot(...subtract(after, before)) > share * Math.hypot(...before);
  const moves = iterations.map(({ estimate }, index) =>
    hasMoved(iterations[index - 1]?.estimate?.parameters, estimate?.parameters),
  );
  return iterations.slice(Math.min(moves.lastIndexOf(true) + 1, iterations.length - 1));
}
