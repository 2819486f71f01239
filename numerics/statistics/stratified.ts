import { variance } from "./moments.ts";

/** The variance of the mean of independent values that lie in consecutive strata of `each`, which is at least two. */
export function stratifiedVariance(values: Float64Array, each: number): number {
  let total = 0;
  for (let start = 0; start < values.length; start += each) total += variance(values.subarray(start, start + each));
  return (total * each) / values.length ** 2;
}
