import { Failure } from "../../errors/failure.ts";
import { type Bijection, mapped } from "../../numerics/bijection.ts";
import { evaluate } from "../../numerics/density.ts";
import { gatherRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { add, concatenate, gather, stack } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import type { Capabilities } from "../../targets/contract.ts";

export interface Model extends Pick<Capabilities, "logPrior" | "logLikelihood" | "samplePrior"> {
  /** To the coordinates in which particles move. */
  readonly bijection: Bijection | undefined;
}

/** The same model, with a tally of its likelihoods for a method that keeps to a budget. */
export function counting(model: Model): Model & { spent(): number } {
  let spent = 0;
  return {
    ...model,
    logLikelihood(points, out) {
      spent += points.rows;
      model.logLikelihood(points, out);
    },
    spent: () => spent,
  };
}

/** Draws of the prior above some level of the likelihood, one a row. */
export interface Particles {
  readonly free: Matrix;
  /** Of the free coordinates. */
  readonly logPrior: Float64Array;
  readonly logLikelihood: Float64Array;
  /** Particles that descend from one ancestor share a number. Those of different families are nearly independent. */
  readonly families: Float64Array;
  /** The first round that each took part in. */
  readonly births: Float64Array;
}

/** Independent draws, each the founder of a family. */
export function priorParticles(model: Model, count: number, rng: Random): Particles {
  const points = model.samplePrior(rng, count);
  const { points: free, logJacobian } = model.bijection
    ? mapped(model.bijection.free, points)
    : { points, logJacobian: new Float64Array(count) };
  const logPrior = add(evaluate(model.logPrior, points), logJacobian);
  const logLikelihood = evaluate(model.logLikelihood, points);
  requireNumbers(logLikelihood);
  if (logPrior.some((value, index) => !Number.isFinite(value) && logLikelihood[index] > -Infinity)) {
    throw new Failure("not-finite", "A prior draw lies on a bound, or where the prior density is zero or not finite.");
  }
  return { free, logPrior, logLikelihood, families: newFamilies(count, rng), births: new Float64Array(count) };
}

/** Random numbers of 52 bits, so that no count of the families need be kept. */
export function newFamilies(count: number, rng: Random): Float64Array {
  return new Float64Array(count).map(() => rng.uniform());
}

export function requireNumbers(logLikelihoods: Float64Array): void {
  const largest = maximum(logLikelihoods);
  if (!(largest < Infinity)) throw new Failure("not-finite", `The log likelihood was ${largest} within the prior.`);
}

/** Copies, in the order given. */
export function chosen(particles: Particles, indices: ArrayLike<number>): Particles {
  return {
    free: gatherRows(particles.free, indices),
    logPrior: gather(particles.logPrior, indices),
    logLikelihood: gather(particles.logLikelihood, indices),
    families: gather(particles.families, indices),
    births: gather(particles.births, indices),
  };
}

export function joined(groups: readonly Particles[]): Particles {
  const all = (field: (group: Particles) => Float64Array): Float64Array => concatenate(groups.map(field));
  return {
    free: stack(groups.map((group) => group.free)),
    logPrior: all((group) => group.logPrior),
    logLikelihood: all((group) => group.logLikelihood),
    families: all((group) => group.families),
    births: all((group) => group.births),
  };
}

/** The positions of the particles whose log likelihood passes a test. */
export function where({ logLikelihood }: Particles, passes: (logLikelihood: number) => boolean): number[] {
  const indices = [];
  for (let index = 0; index < logLikelihood.length; index++) if (passes(logLikelihood[index])) indices.push(index);
  return indices;
}
