import { Failure } from "../errors/failure.ts";
import { type Bijection, mapped } from "../numerics/bijection.ts";
import type { Matrix } from "../numerics/linear-algebra/matrix.ts";
import { gatherRows } from "../numerics/linear-algebra/matrix.ts";
import { add, concatenate, gather } from "../numerics/linear-algebra/vector.ts";
import { spacedIndices } from "../numerics/spans.ts";
import type { Dependence } from "../numerics/statistics/autocorrelation.ts";
import type { Mixing } from "./chains/mixing.ts";

/** A sample with the densities that the sampler computed on the way. It is shared, so nobody may change it. */
export interface Draws extends Dependence {
  /** One draw a row. */
  readonly points: Matrix;
  /** The unnormalised log density that the draws come from, tempered if they are. */
  readonly logDensity: Float64Array;
  /** Untempered. Present when the target has a prior and a likelihood. */
  readonly logLikelihood?: Float64Array;
  readonly mixing?: Mixing;
}

export type DrawsWithLikelihood = Draws & { readonly logLikelihood: Float64Array };

/** Shares `draws` among the chains, so the first ones may be one longer than the last. */
export function chainLengths(draws: number, chains: number): number[] {
  return Array.from({ length: chains }, (_, chain) => Math.ceil((draws - chain) / chains));
}

/** Halving several chains copies them, and many methods ask for the same halves. */
const knownHalves = { first: new WeakMap<Draws, Draws>(), second: new WeakMap<Draws, Draws>() };

/** One half of every chain. The second has the odd draw. */
export function half(draws: Draws, which: "first" | "second"): Draws {
  const known = knownHalves[which].get(draws) ?? cutHalf(draws, which);
  knownHalves[which].set(draws, known);
  return known;
}

function cutHalf(draws: Draws, which: "first" | "second"): Draws {
  let end = 0;
  const ranges = (draws.chains ?? [draws.points.rows]).map((length): [number, number] => {
    end += length;
    const middle = end - Math.ceil(length / 2);
    return which === "first" ? [end - length, middle] : [middle, end];
  });
  return stretches(draws, ranges);
}

export function halves(draws: Draws): [Draws, Draws] {
  return [half(draws, "first"), half(draws, "second")];
}

/** The `count` draws that a shorter run would have made: the start of every chain, in proportion to its length. */
export function earliest<Sample extends Draws>(draws: Sample, count: number): Sample {
  const total = draws.points.rows;
  const keptBefore = (row: number): number => Math.round((row * count) / total);
  let end = 0;
  const ranges = (draws.chains ?? [total]).map((length) => {
    const start = end;
    end += length;
    return [start, start + keptBefore(end) - keptBefore(start)] as const;
  });
  return { ...draws, ...stretches(draws, ranges) };
}

/** The draws in some ranges of rows, each range a chain of its own. */
export function stretches(draws: Draws, ranges: readonly (readonly [start: number, end: number])[]): Draws {
  const pick = (values: Float64Array, width: number): Float64Array => {
    const parts = ranges.map(([start, end]) => values.subarray(start * width, end * width));
    return parts.length === 1 ? parts[0] : concatenate(parts);
  };
  const { columns, values } = draws.points;
  const logDensity = pick(draws.logDensity, 1);
  return {
    points: { rows: logDensity.length, columns, values: pick(values, columns) },
    logDensity,
    logLikelihood: draws.logLikelihood && pick(draws.logLikelihood, 1),
    chains: draws.chains && ranges.map(([start, end]) => end - start),
  };
}

/** The same draws in a bijection's free coordinates, with the Jacobian in their density so that Z is unchanged. */
export function freeDraws(draws: Draws, bijection: Bijection | undefined): Draws {
  if (!bijection) return draws;
  const { points, logJacobian } = mapped(bijection.free, draws.points);
  const outside = logJacobian.findIndex((value) => !Number.isFinite(value));
  if (outside >= 0) throw new Failure("not-finite", `Draw ${outside + 1} lies on or beyond a bound.`);
  return { ...draws, points, logDensity: add(draws.logDensity, logJacobian) };
}

/** At most `count` of the draws, from all along the chains. */
export function thinned({ points, logDensity }: Draws, count: number): Draws {
  const rows = spacedIndices(points.rows, Math.min(count, points.rows), 0.5);
  return { points: gatherRows(points, rows), logDensity: gather(logDensity, rows) };
}
