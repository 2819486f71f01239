import { dot } from "../../numerics/linear-algebra/vector.ts";
import { exponentials } from "../../numerics/log-space.ts";
import { maximum, sum } from "../../numerics/statistics/moments.ts";

// Theorem 1 of Fraccaro, Paquet and Winther (2016): the variance of log Z if every step had independent exact draws.

/** v: the variance of the weight updates over their squared mean, under shares that sum to 1. */
export function updateVariance(shares: Float64Array, logIncrements: Float64Array): number {
  const increments = exponentials(logIncrements, maximum(logIncrements));
  const average = dot(shares, increments);
  return dot(
    shares,
    increments.map((increment) => (increment / average - 1) ** 2),
  );
}

/** With `total` particles divided equally among the steps, or as the roots of their v, which is best (equation 7). */
export function idealVariances(updateVariances: readonly number[], total: number): { equal: number; best: number } {
  return {
    equal: (updateVariances.length * sum(updateVariances)) / total,
    best: sum(updateVariances.map(Math.sqrt)) ** 2 / total,
  };
}
