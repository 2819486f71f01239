import { freeDensity } from "../numerics/bijection.ts";
import { type LogDensity, reusableBuffer } from "../numerics/density.ts";
import type { Matrix } from "../numerics/linear-algebra/matrix.ts";
import type { Draws } from "./draws.ts";
import type { View } from "./stage.ts";

export type Temperable = View<"logDensity", "logPrior" | "logLikelihood">;

/** Writes the tempered log density into `out`, and the log likelihood, if there is one, into `logLikelihoods`. */
export type TemperedDensity = (points: Matrix, out: Float64Array, logLikelihoods: Float64Array) => void;

export function hasLikelihood({ logPrior, logLikelihood }: Temperable): boolean {
  return logPrior !== undefined && logLikelihood !== undefined;
}

/** One for all points, or one for each. */
type Temperature = number | Float64Array;

/** The prior times the likelihood to the power `temperature`. A target without the two apart has only temperature 1. */
export function temperedDensity(
  { logDensity, logPrior, logLikelihood }: Temperable,
  temperature: Temperature,
): TemperedDensity {
  if (!logPrior || !logLikelihood) return (points, out) => logDensity(points, out);
  return (points, out, logLikelihoods) => {
    logPrior(points, out);
    logLikelihood(points, logLikelihoods);
    temper(out, logLikelihoods, temperature);
  };
}

/** The same in the target's free coordinates, and with no likelihoods, for a search. */
export function freeTemperedDensity(target: Temperable, temperature: number): LogDensity {
  const [density, buffer] = [temperedDensity(target, temperature), reusableBuffer()];
  return freeDensity((points, out) => density(points, out, buffer(out.length)), target.bijection);
}

/** Turns log priors into tempered log densities, in place. */
export function temper(out: Float64Array, logLikelihoods: Float64Array, temperature: Temperature): void {
  for (let index = 0; index < out.length; index++) {
    const power = typeof temperature === "number" ? temperature : temperature[index];
    if (out[index] === -Infinity) logLikelihoods[index] = -Infinity;
    // At temperature 0 this is the prior even where the likelihood vanishes.
    else if (power > 0) out[index] += power * logLikelihoods[index];
  }
}

/** Independent points, with their densities. */
export function independentDraws(target: Temperable, temperature: number, points: Matrix): Draws {
  const [logDensity, logLikelihood] = [new Float64Array(points.rows), new Float64Array(points.rows)];
  temperedDensity(target, temperature)(points, logDensity, logLikelihood);
  return { points, logDensity, logLikelihood: hasLikelihood(target) ? logLikelihood : undefined };
}
