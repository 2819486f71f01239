import { z } from "zod";
import { Failure } from "../errors/failure.ts";
import { freeDensity } from "../numerics/bijection.ts";
import type { Ellipsoid } from "../numerics/distributions/ellipsoid.ts";
import { asRow } from "../numerics/linear-algebra/matrix.ts";
import { logSumExp } from "../numerics/log-space.ts";
import { findMode, logMass, type Mode } from "../numerics/optimisation/mode.ts";
import { count } from "../targets/definition.ts";
import { bijectionFor, coordinatesOption } from "./coordinates.ts";
import { defineStage } from "./stage.ts";
import { startingPoint } from "./starting-points.ts";

export const modeOptions = z.strictObject({
  coordinates: coordinatesOption,
  starts: count.default(4).describe("Searches from random points, of which the highest mode is taken"),
});

interface PosteriorMode {
  readonly shape: Ellipsoid;
  readonly logDensity: number;
  /** The share of the mass, by Laplace's approximation, in the other modes that the searches happened to reach. */
  readonly otherModes: number;
}

/** The highest mode found, with the inverse of the negative Hessian there, in the chosen coordinates. */
export const posteriorMode = defineStage({
  id: "posterior-mode",
  per: "cell",
  options: modeOptions,
  needs: ["logDensity"],
  prefers: ["sampleStart", "samplePrior", "gradient", "hessian"],
  run({ target, rng }, { coordinates, starts }): PosteriorMode {
    const bijection = bijectionFor(target, coordinates);
    const objective = bijection ? { logDensity: freeDensity(target.logDensity, bijection) } : target;
    const modes = Array.from({ length: starts }, () =>
      findMode(objective, startingPoint(target, bijection, objective.logDensity, rng)),
    );
    // Searches that end at one mode differ by rounding, and one of them converging is enough.
    const highest = Math.max(...modes.map((mode) => mode.logDensity));
    const best = modes.find((mode) => mode.converged && mode.logDensity > highest - 1e-6);
    if (!best) throw new Failure("not-converged", "The search for the mode did not converge; it may lie on a bound.");
    if (!best.shape)
      throw new Failure("singular", "The Hessian at the mode is not negative definite; it may lie on a bound.");
    return { shape: best.shape, logDensity: best.logDensity, otherModes: shareOfOthers(best, modes) };
  },
});

/** Searches that end within a standard deviation of each other have found one mode. */
function shareOfOthers(best: Mode, modes: readonly Mode[]): number {
  const distinct = [best];
  for (const mode of modes) {
    const isKnown = distinct.some(({ shape }) => shape && shape.squaredRadii(asRow(mode.point))[0] < 1);
    if (!isKnown && logMass(mode) > -Infinity) distinct.push(mode);
  }
  return 1 - Math.exp(logMass(best) - logSumExp(Float64Array.from(distinct, logMass)));
}
