import { z } from "zod";
import { Failure } from "../errors/failure.ts";
import { freeDensity } from "../numerics/bijection.ts";
import type { Ellipsoid } from "../numerics/distributions/ellipsoid.ts";
import { findMode } from "../numerics/optimisation/mode.ts";
import { count } from "../targets/definition.ts";
import { bijectionFor, coordinatesOption } from "./coordinates.ts";
import { defineStage } from "./stage.ts";
import { startingPoint } from "./starting-points.ts";

export const modeOptions = z.strictObject({
  coordinates: coordinatesOption,
  starts: count.default(4).describe("Searches from random points, of which the highest mode is taken"),
});

/** The highest mode found, with the inverse of the negative Hessian there, in the chosen coordinates. */
export const posteriorMode = defineStage({
  id: "posterior-mode",
  per: "cell",
  options: modeOptions,
  needs: ["logDensity"],
  prefers: ["sampleStart", "samplePrior", "gradient", "hessian"],
  run({ target, rng }, { coordinates, starts }): { shape: Ellipsoid; logDensity: number } {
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
    return { shape: best.shape, logDensity: best.logDensity };
  },
});
