import { Failure } from "../../errors/failure.ts";
import { sum } from "../statistics/moments.ts";
import type { Random } from "./random.ts";

export const RESAMPLING_SCHEMES = ["multinomial", "residual", "stratified", "systematic"] as const;

export type ResamplingScheme = (typeof RESAMPLING_SCHEMES)[number];

/**
 * The indices of `count` survivors, in increasing order. Under every scheme the expected copies of an index are in
 * proportion to its weight, and a zero weight is never chosen (Douc, Cappé and Moulines 2005).
 */
export function resample(weights: Float64Array, count: number, scheme: ResamplingScheme, rng: Random): Int32Array {
  const total = totalOf(weights);
  if (scheme === "residual") return residual(weights, total, count, rng);
  const positions = new Float64Array(count);
  if (scheme === "multinomial") {
    // Sums of exponentials, over one more of them, are sorted uniforms.
    let reached = 0;
    for (let index = 0; index < count; index++) positions[index] = reached += rng.exponential();
    return locate(weights, positions, total / (reached + rng.exponential()));
  }
  const shared = scheme === "systematic" ? rng.uniform() : undefined;
  for (let index = 0; index < count; index++) positions[index] = index + (shared ?? rng.uniform());
  return locate(weights, positions, total / count);
}

/** One index, with probability in proportion to its weight. */
export function pick(weights: Float64Array, rng: Random): number {
  let remaining = rng.uniform() * totalOf(weights);
  const last = lastPositive(weights);
  for (let index = 0; index < last; index++) {
    remaining -= weights[index];
    if (remaining < 0) return index;
  }
  return last;
}

function residual(weights: Float64Array, total: number, count: number, rng: Random): Int32Array {
  const survivors = new Int32Array(count);
  const remainders = new Float64Array(weights.length);
  let filled = 0;
  for (let index = 0; index < weights.length; index++) {
    const expected = (count * weights[index]) / total;
    const copies = Math.floor(expected);
    survivors.fill(index, filled, filled + copies);
    filled += copies;
    remainders[index] = expected - copies;
  }
  if (filled < count) survivors.set(resample(remainders, count - filled, "multinomial", rng), filled);
  return survivors.sort();
}

/** Where each of the sorted positions, times `scale`, falls among the weights laid end to end. */
function locate(weights: Float64Array, positions: Float64Array, scale: number): Int32Array {
  const survivors = new Int32Array(positions.length);
  const last = lastPositive(weights);
  for (let at = 0, index = 0, end = weights[0]; at < positions.length; at++) {
    while (index < last && end <= positions[at] * scale) end += weights[++index];
    survivors[at] = index;
  }
  return survivors;
}

/** Rounding may carry a position past the end, where it must not land on a zero weight. */
function lastPositive(weights: Float64Array): number {
  let last = weights.length - 1;
  while (weights[last] === 0) last--;
  return last;
}

function totalOf(weights: Float64Array): number {
  const total = sum(weights);
  if (total > 0 && total < Infinity) return total;
  throw new Failure("not-finite", `The weights to resample by sum to ${total}.`);
}
