import { z } from "zod";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { identity, type Matrix, plus } from "../../numerics/linear-algebra/matrix.ts";
import { exponentials } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { weightedCovariance } from "../../numerics/statistics/weighted-moments.ts";
import type { Space } from "../../targets/contract.ts";
import { count, countFromZero, positive } from "../../targets/definition.ts";
import { covarianceFrom, covarianceOption } from "../../targets/gaussian/covariance-option.ts";
import { firstPoint, startOptions } from "./start.ts";

const LONGEST_WARM_UP = 20;

export const adaptationOptions = startOptions.extend({
  drawsEach: count.default(50).describe("The draws from a proposal in each iteration, N"),
  covariance: covarianceOption.default(6).describe("The covariance of the first proposal"),
  warmUp: countFromZero
    .optional()
    .describe(`The first iterations, which keep the first Σ; by default half of them, and at most ${LONGEST_WARM_UP}`),
  ridgeCycle: z
    .strictObject({
      first: positive.default(1).describe("Where each cycle starts"),
      factor: positive.lt(1).default(0.1).describe("What each iteration multiplies it by"),
      least: positive.default(1e-5).describe("Once it is under this, the cycle starts again"),
    })
    .prefault({})
    .describe("The variance δ that is added to a fitted proposal. It should reach down to the posterior's"),
});

type AdaptationOptions = z.output<typeof adaptationOptions>;

export function firstProposal(options: AdaptationOptions, space: Space, rng: Random): Ellipsoid {
  return new Ellipsoid(
    firstPoint(options, space, rng),
    covarianceFrom(options.covariance, space.dimension, "covariance"),
  );
}

/** The first iteration after which Σ is fitted. An early fit absorbs the misfit of a poor θ, and the search then crawls. */
export function firstFit({ warmUp }: AdaptationOptions, iterations: number): number {
  return Math.min(iterations, warmUp ?? Math.min(LONGEST_WARM_UP, Math.floor(iterations / 2)));
}

/** Equation 27. */
export function* ridges({ first, factor, least }: AdaptationOptions["ridgeCycle"]): Generator<number, never> {
  for (let ridge = first; ; ridge = ridge >= least ? factor * ridge : first) yield ridge;
}

/** Equation 26. Undefined if no draw has any weight. */
export function fittedCovariance(points: Matrix, logWeights: Float64Array, ridge: number): Matrix | undefined {
  const largest = maximum(logWeights);
  if (largest === -Infinity) return undefined;
  return plus(weightedCovariance(points, exponentials(logWeights, largest)), identity(points.columns), ridge);
}
