import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { evaluate } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { asRow, rowRange } from "../../numerics/linear-algebra/matrix.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { add, gather } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logMeanExp } from "../../numerics/log-space.ts";
import { differenceGradient, naturalSteps } from "../../numerics/optimisation/differences.ts";
import type { Random } from "../../numerics/random/random.ts";
import { positions, repeatedIndices } from "../../numerics/spans.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { effectiveCount } from "../../numerics/statistics/weighted-moments.ts";
import { defineStage } from "../../samplers/stage.ts";
import { logWeights } from "../../samplers/weights.ts";
import { count, positive } from "../../targets/definition.ts";
import { equalMixture } from "../population/components.ts";
import { adaptationOptions, firstFit, firstProposal, fittedCovariance, ridges } from "./adaptation.ts";
import { firstNoise } from "./start.ts";
import {
  bestOf,
  bestTrial,
  chosenTrials,
  conditionalPosterior,
  INVERSION_NEEDS,
  logPosteriors,
  type Problem,
  type Trials,
  tryPoints,
} from "./trials.ts";

const gradientOption = z.strictObject({
  stepSize: positive.describe("The multiple of the gradient, which is taken by differences"),
  jitter: z.number().nonnegative().default(0).describe("The standard deviation of noise added to the step"),
});

export const searchOptions = adaptationOptions.extend({
  iterations: count.default(50).describe("The number of iterations, T"),
  proposals: count.default(1).describe("The proposals in each, H. Each follows its own best draw, and all share one Σ"),
  localDenominator: z
    .enum(["own", "mixture"])
    .default("own")
    .describe("Within an iteration, weigh a draw against its own proposal or against all H"),
  prune: z.boolean().default(false).describe("Keep only the draws of at least average weight. This biases Z low"),
  gradient: gradientOption.optional().describe("Also try a gradient step from each proposal's best point"),
});

export type SearchOptions = z.output<typeof searchOptions>;

export interface PointEstimate {
  readonly parameters: Float64Array;
  readonly noise: PositiveDefinite;
}

export interface Iteration {
  readonly proposals: readonly Ellipsoid[];
  /** How many draws were made, which is more than were kept if they were pruned. */
  readonly draws: number;
  /** Of their weights at the time. */
  readonly effectiveSize: number;
  readonly trials: Trials;
  /** The denominators of their weights. */
  readonly logProposalDensities: Float64Array;
  /** At the end of the iteration. Absent until some draw has fallen within the prior. */
  readonly estimate?: PointEstimate;
}

export interface Search extends PointEstimate {
  readonly iterations: readonly Iteration[];
}

/** The first part of ATAIS (Curbelo et al. 2025, table 8, with sections 4.3, 4.5 and 4.7). */
export const ataisSearch = defineStage({
  id: "atais",
  options: searchOptions,
  needs: INVERSION_NEEDS,
  per: "repetition",
  run({ target, rng }, options): Search {
    const { drawsEach, gradient } = options;
    const [parents, cycle] = [repeatedIndices(options.proposals, drawsEach), ridges(options.ridgeCycle)];
    const iterations: Iteration[] = [];
    const leaders: (Trials | undefined)[] = [];
    let proposals = positions(options.proposals).map(() => firstProposal(options, target, rng));
    let noise = firstNoise(options, target);
    while (iterations.length < options.iterations) {
      const mixture = equalMixture(proposals);
      const { points, logOwnDensities } = mixture.drawFrom(rng, parents);
      const trials = tryPoints(target, points);
      const logDensities = logPosteriors(target, trials, noise);
      const logProposalDensities =
        options.localDenominator === "own" ? logOwnDensities : evaluate(mixture.logDensity, points);
      const weights = logWeights(logDensities, logProposalDensities);

      const ridge = cycle.next().value;
      const adapted = proposals.map((proposal, index) => {
        const [from, to] = [index * drawsEach, (index + 1) * drawsEach];
        const leader = leaders[index];
        const drawn = bestTrial(trials, logDensities, from, to);
        const climbed = gradient && leader && gradientStep(target, leader, noise, gradient, rng);
        // The record is always judged under the present Σ.
        leaders[index] = bestOf(target, noise, [leader, drawn, climbed]);
        const covariance = fittedCovariance(rowRange(points, from, to), weights.subarray(from, to), ridge);
        return new Ellipsoid(leaders[index]?.points.values ?? proposal.centre, covariance ?? proposal.scale);
      });
      const best = bestOf(target, noise, leaders);
      if (best && iterations.length + 1 >= firstFit(options, options.iterations)) {
        noise = new PositiveDefinite(target.inversion.law.fit(best.misfits));
      }

      const estimate = best && { parameters: best.points.values, noise };
      const iteration = {
        proposals,
        draws: points.rows,
        effectiveSize: effectiveCount(exponentials(weights, maximum(weights))) || 0,
        trials,
        logProposalDensities,
        estimate,
      };
      iterations.push(options.prune ? pruned(iteration, weights) : iteration);
      proposals = adapted;
    }
    return { ...found(iterations.at(-1)?.estimate), iterations };
  },
});

export function found<Value>(best: Value | undefined): Value {
  if (best) return best;
  throw new Failure("not-finite", "No point that was tried has a positive density. Start within the prior.");
}

/** The same search with as many particles as these evaluations pay for. */
export function affordable(evaluations: number, { iterations, proposals }: SearchOptions): { drawsEach: number } {
  return { drawsEach: Math.max(1, Math.floor(evaluations / (iterations * proposals))) };
}

function gradientStep(
  problem: Problem,
  { points: { values: point } }: Trials,
  noise: PositiveDefinite,
  { stepSize, jitter }: z.output<typeof gradientOption>,
  rng: Random,
): Trials | undefined {
  const logDensity = conditionalPosterior(problem, noise);
  const slope = differenceGradient(logDensity, point, naturalSteps(logDensity, point));
  const moved = add(point, slope, stepSize).map((x) => x + jitter * rng.normal());
  return moved.every(Number.isFinite) ? tryPoints(problem, asRow(moved)) : undefined;
}

function pruned(iteration: Iteration, weights: Float64Array): Iteration {
  const average = logMeanExp(weights);
  const kept = positions(weights.length).filter((index) => weights[index] >= average);
  return {
    ...iteration,
    trials: chosenTrials(iteration.trials, kept),
    logProposalDensities: gather(iteration.logProposalDensities, kept),
  };
}
