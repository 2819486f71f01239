import { OptionError } from "../../errors/option-error.ts";
import { IntervalNormal } from "../../numerics/distributions/interval-normal.ts";
import { logNormalSample } from "../../numerics/distributions/univariate.ts";
import { mean, sumOfSquares } from "../../numerics/statistics/moments.ts";

/** The posterior and the evidence of the mean of normal observations, under a prior that is uniform on `range`. */
export function boundedMean(
  values: Float64Array,
  variance: number,
  [low, high]: readonly [number, number],
): { posterior: IntervalNormal; logZ: number } {
  const posterior = new IntervalNormal(mean(values), variance / values.length, low, high);
  if (!(posterior.logNormaliser > -700)) {
    throw new OptionError(["prior", "range"], `The data have a mean of ${mean(values)}, too far outside this range.`);
  }
  const logPeak = logNormalSample(values.length, sumOfSquares(values), variance);
  return { posterior, logZ: logPeak + posterior.logNormaliser - Math.log(high - low) };
}
