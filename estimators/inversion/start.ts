import { z } from "zod";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { Space } from "../../targets/contract.ts";
import { perCoordinate, spread } from "../../targets/definition.ts";
import { covarianceFrom, covarianceOption } from "../../targets/gaussian/covariance-option.ts";
import type { Problem } from "./trials.ts";

export const startOptions = z.strictObject({
  start: perCoordinate(z.number()).default(0).describe("The first θ"),
  startSpread: z.number().nonnegative().default(0).describe("The standard deviation of a random shift of the start"),
  noiseStart: covarianceOption.default(1).describe("The first Σ: a number, the diagonal, or the rows"),
});

type StartOptions = z.output<typeof startOptions>;

export function firstPoint({ start, startSpread }: StartOptions, { dimension }: Space, rng: Random): Float64Array {
  return spread(start, dimension, "start").map((x) => x + startSpread * rng.normal());
}

export function firstNoise({ noiseStart }: StartOptions, { inversion }: Problem): PositiveDefinite {
  return new PositiveDefinite(covarianceFrom(noiseStart, inversion.outputs, "noiseStart"));
}

interface Sized {
  readonly start?: StartOptions["start"];
  readonly covariance?: z.output<typeof covarianceOption>;
  readonly stepCovariance?: z.output<typeof covarianceOption>;
}

/** Refuses at planning a start or a covariance that has not the target's dimension. */
export function checkDimensions(options: Sized, { dimension }: Space): void {
  if (options.start !== undefined) spread(options.start, dimension, "start");
  for (const name of ["covariance", "stepCovariance"] as const) {
    if (options[name] !== undefined) covarianceFrom(options[name], dimension, name);
  }
}
