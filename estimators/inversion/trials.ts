import { evaluate, type LogDensity, productOf } from "../../numerics/density.ts";
import { gatherRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { concatenate, gather, stack } from "../../numerics/linear-algebra/vector.ts";
import type { View } from "../../samplers/stage.ts";
import { conditionalLikelihood } from "../../targets/inverse-problems/densities.ts";
import type { Misfits } from "../../targets/inverse-problems/noise.ts";

export const INVERSION_NEEDS = ["inversion", "logPrior"] as const;

export type Problem = View<(typeof INVERSION_NEEDS)[number]>;

/** Points at which the forward model has been run. They can be weighed under any Σ at no further cost. */
export interface Trials {
  readonly points: Matrix;
  readonly logPriors: Float64Array;
  readonly misfits: Misfits;
}

export function tryPoints({ inversion, logPrior }: Problem, points: Matrix, rows?: readonly number[]): Trials {
  return { points, logPriors: evaluate(logPrior, points), misfits: inversion.misfits(points, rows) };
}

/** The log of prior times likelihood, given Σ. A point at which the forward model overflowed has none. */
export function logPosteriors(
  { inversion }: Problem,
  { logPriors, misfits }: Trials,
  noise: PositiveDefinite,
  out: Float64Array = new Float64Array(logPriors.length),
): Float64Array {
  inversion.law.logLikelihoods(misfits, noise, out);
  for (let index = 0; index < out.length; index++) {
    out[index] = Number.isNaN(out[index]) ? -Infinity : out[index] + logPriors[index];
  }
  return out;
}

/** The same as a density, which runs the forward model. */
export function conditionalPosterior({ inversion, logPrior }: Problem, noise: PositiveDefinite): LogDensity {
  return productOf(logPrior, conditionalLikelihood(inversion, noise));
}

export function chosenTrials({ points, logPriors, misfits }: Trials, indices: readonly number[]): Trials {
  return {
    points: gatherRows(points, indices),
    logPriors: gather(logPriors, indices),
    misfits: { ...gatherRows(misfits, indices), observations: misfits.observations },
  };
}

export function joinedTrials(parts: readonly Trials[]): Trials {
  return {
    points: stack(parts.map((part) => part.points)),
    logPriors: concatenate(parts.map((part) => part.logPriors)),
    misfits: { ...stack(parts.map((part) => part.misfits)), observations: parts[0].misfits.observations },
  };
}

/** The first trial of greatest density in a range, or none if all have density zero. */
export function bestTrial(
  trials: Trials,
  logDensities: Float64Array,
  from = 0,
  to = logDensities.length,
): Trials | undefined {
  let best = from;
  for (let index = from + 1; index < to; index++) if (logDensities[index] > logDensities[best]) best = index;
  return logDensities[best] > -Infinity ? chosenTrials(trials, [best]) : undefined;
}

/** The best of some candidates, given Σ. */
export function bestOf(
  problem: Problem,
  noise: PositiveDefinite,
  candidates: (Trials | undefined)[],
): Trials | undefined {
  const present = candidates.filter((candidate) => candidate !== undefined);
  if (present.length === 0) return undefined;
  const all = joinedTrials(present);
  return bestTrial(all, logPosteriors(problem, all, noise));
}
