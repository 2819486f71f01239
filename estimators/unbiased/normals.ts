import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { constrainedPoints, freeDensity, freePoints } from "../../numerics/bijection.ts";
import type { LogDensity } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { cholesky, inverse, solve } from "../../numerics/linear-algebra/cholesky.ts";
import { type Matrix, plus, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { add, apply } from "../../numerics/linear-algebra/vector.ts";
import { findMode } from "../../numerics/optimisation/mode.ts";
import { metropolis } from "../../samplers/chains/metropolis.ts";
import { modeOptions, posteriorMode } from "../../samplers/posterior-mode.ts";
import { defineStage, type Need, type View } from "../../samplers/stage.ts";
import { startingPoint } from "../../samplers/starting-points.ts";
import type { Space } from "../../targets/contract.ts";

// Normal approximations in unconstrained coordinates. A poor one costs variance, but brings no bias.

const FITTING_DRAWS = 4000;

/** Only these can tell of another mode. They miss one that draws a quarter of all searches one time in a hundred. */
const SEARCHES = 16;

/** At the mode, or for a posterior with no smooth peak, from the draws of a chain. */
export const posteriorNormal = defineStage({
  id: "posterior-normal",
  per: "cell",
  options: z.strictObject({}),
  needs: ["logDensity"],
  prefers: ["sampleStart", "samplePrior"],
  run({ target, rng, shared }): { shape: Ellipsoid; otherModes?: number } {
    try {
      return shared(posteriorMode, modeOptions.parse({ starts: SEARCHES }));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const context = { target: target as View<Need>, temperatures: [1], rng };
      const [{ points }] = metropolis.run(context, metropolis.options.parse({ draws: FITTING_DRAWS }));
      return { shape: fitFreely(target, points) };
    }
  },
});

export const likelihoodNormal = defineStage({
  id: "likelihood-normal",
  per: "cell",
  options: z.strictObject({}),
  needs: ["logLikelihood"],
  run({ target: { logLikelihood, bijection }, shared }): Ellipsoid {
    const logDensity: LogDensity = (free, out) => logLikelihood(constrainedPoints(free, bijection), out);
    return peakOf(logDensity, shared(posteriorNormal, {}).shape.centre, "likelihood");
  },
});

export const priorNormal = defineStage({
  id: "prior-normal",
  per: "cell",
  options: z.strictObject({}),
  needs: ["logPrior"],
  prefers: ["samplePrior"],
  run({ target, rng }): Ellipsoid {
    if (target.samplePrior) return fitFreely(target, target.samplePrior(rng, FITTING_DRAWS + 10 * target.dimension));
    const logDensity = freeDensity(target.logPrior, target.bijection);
    return peakOf(logDensity, startingPoint(target, target.bijection, logDensity, rng), "prior");
  },
});

/** The normal at this temperature of the geometric path between two others. */
export function normalBetween(from: Ellipsoid, to: Ellipsoid, temperature: number): Ellipsoid {
  const [first, second] = [scaled(inverse(from.factor), 1 - temperature), scaled(inverse(to.factor), temperature)];
  const factor = cholesky(plus(first, second), "precision");
  return new Ellipsoid(solve(factor, add(apply(first, from.centre), apply(second, to.centre))), inverse(factor));
}

function fitFreely({ bijection }: Space, points: Matrix): Ellipsoid {
  return Ellipsoid.fit(freePoints(points, bijection));
}

function peakOf(logDensity: LogDensity, start: Float64Array, name: string): Ellipsoid {
  const { converged, shape } = findMode({ logDensity }, start);
  if (converged && shape) return shape;
  throw new Failure("not-converged", `The ${name} has no peak that a normal could be fitted to.`);
}
