import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { cholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { asRow, type Matrix, row, scaled, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import type { Random } from "../../numerics/random/random.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { bestScale, RandomWalk } from "../../samplers/chains/random-walk.ts";
import { type Draws, stretches } from "../../samplers/draws.ts";
import type { Space } from "../../targets/contract.ts";
import { countFromZero, perCoordinate, spread } from "../../targets/definition.ts";
import { covarianceFrom, covarianceOption } from "../../targets/gaussian/covariance-option.ts";
import { recycle, weightedMoments } from "./recycling.ts";
import { affordable, type Search, type SearchOptions, searchOptions } from "./search.ts";
import { checkDimensions } from "./start.ts";
import { conditionalPosterior, type Problem } from "./trials.ts";

export const warmUpOption = countFromZero
  .optional()
  .describe("The first of a chain's steps, which its moments leave out; by default a fifth of them");

export const walkOptions = z.strictObject({
  atais: searchOptions
    .omit({ drawsEach: true })
    .prefault({})
    .describe("The run of ATAIS that supplies whatever is not given"),
  drawsEach: searchOptions.shape.drawsEach.describe("Its draws in each iteration"),
  start: perCoordinate(z.number()).optional().describe("The first θ; by default the estimate of ATAIS"),
  stepCovariance: covarianceOption.optional().describe("The covariance of a step; by default from the draws of ATAIS"),
  warmUp: warmUpOption,
});

type WalkOptions = z.output<typeof walkOptions>;

interface Walk {
  readonly start: Float64Array;
  /** The Cholesky factor of a step's covariance. */
  readonly factor: Matrix;
  readonly steps: number;
  readonly warmUp: number;
}

interface ConditionalChain {
  /** The states after the warm-up. */
  readonly draws: Draws;
  readonly best: Float64Array;
  readonly logBest: number;
  readonly acceptance: number;
}

export function checkWalk(options: WalkOptions, space: Space): void {
  checkDimensions(options, space);
  atOption(["atais"], () => checkDimensions(options.atais, space));
}

/** ATAIS gets a quarter of a budget. */
export function shareWithSearch(evaluations: number, options: WalkOptions): { drawsEach: number; rest: number } {
  const { drawsEach } = affordable(evaluations / 4, searchOf(options));
  return { drawsEach, rest: evaluations - drawsEach * options.atais.iterations * options.atais.proposals };
}

export function searchOf({ atais, drawsEach }: WalkOptions): SearchOptions {
  return { ...atais, drawsEach };
}

export function warmUpOf(steps: number, warmUp = Math.floor(steps / 5)): number {
  if (warmUp < steps) return warmUp;
  throw new OptionError(["warmUp"], `It leaves none of the ${steps} steps.`);
}

export function walkFrom(
  { start, stepCovariance, warmUp }: WalkOptions,
  steps: number,
  problem: Problem,
  search: () => Search,
): Walk {
  const { dimension } = problem;
  const tuned = (): Matrix => {
    const { points, logWeights } = recycle(problem, search().iterations, { denominator: "mixture" });
    const { covariance } = weightedMoments(points, logWeights(search().noise), true);
    return scaled(covariance as Matrix, bestScale(dimension) ** 2);
  };
  return {
    start: start === undefined ? search().parameters : spread(start, dimension, "start"),
    factor: cholesky(
      stepCovariance === undefined ? tuned() : covarianceFrom(stepCovariance, dimension, "stepCovariance"),
    ),
    steps,
    warmUp: warmUpOf(steps, warmUp),
  };
}

/** Random-walk Metropolis on θ, given Σ. */
export function conditionalChain(
  problem: Problem,
  noise: PositiveDefinite,
  { start, factor, steps, warmUp }: Walk,
  rng: Random,
): ConditionalChain {
  const walk = new RandomWalk(conditionalPosterior(problem, noise), undefined, asRow(start), factor);
  walk.scales.fill(1);
  const [points, logDensity] = [zeros(steps, start.length), new Float64Array(steps)];
  for (let step = 0; step < steps; step++) {
    walk.step(rng);
    points.values.set(walk.walkers.points.values, step * start.length);
    logDensity[step] = walk.walkers.logDensity[0];
  }
  if (logDensity[warmUp] === -Infinity)
    throw new Failure("not-converged", "A chain had not reached the prior's support by the end of its warm-up.");
  const logBest = maximum(logDensity);
  return {
    draws: stretches({ points, logDensity, chains: [steps] }, [[warmUp, steps]]),
    best: row(points, logDensity.indexOf(logBest)),
    logBest,
    acceptance: walk.accepted[0] / steps,
  };
}
