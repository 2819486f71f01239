import { Failure } from "../errors/failure.ts";
import { logMeanExp } from "../numerics/log-space.ts";
import { studentQuantile } from "../numerics/special-functions.ts";
import { mean, variance } from "../numerics/statistics/moments.ts";
import { count } from "../targets/definition.ts";
import type { Scalar } from "./estimate.ts";

export const batchesOption = count
  .min(2)
  .optional()
  .describe("Average the log estimates of this many consecutive batches, and take the error from their spread");

/** log Z from terms whose mean is 1/Z, as Chan and Grant (2015) report it. Each batch adds the bias of a small sample. */
export function batchedReciprocal(logTerms: Float64Array, batches: number): Scalar {
  const edge = (batch: number): number => Math.round((batch * logTerms.length) / batches);
  const estimates = Float64Array.from(
    { length: batches },
    (_, batch) => -logMeanExp(logTerms.subarray(edge(batch), edge(batch + 1))),
  );
  if (!estimates.every(Number.isFinite))
    throw new Failure("not-finite", "A batch has no draw where the weighting density is positive.");
  const [value, stdError] = [mean(estimates), Math.sqrt(variance(estimates) / batches)];
  const reach = studentQuantile(0.975, batches - 1) * stdError;
  return { value, stdError, interval: [value - reach, value + reach] };
}
