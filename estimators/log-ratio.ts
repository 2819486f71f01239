import { Failure } from "../errors/failure.ts";
import { subtract } from "../numerics/linear-algebra/vector.ts";
import { type Dependence, varianceOfMean } from "../numerics/statistics/autocorrelation.ts";
import { type Factor, normalise } from "./log-mean.ts";

/** The log of the ratio of two means over the same draws, and each draw's influence on it by the delta method. */
export function normaliseRatio(
  logNumerators: Float64Array,
  logDenominators: Float64Array,
): { logRatio: number; influences: Float64Array } {
  const [above, below] = [normalise(logNumerators), normalise(logDenominators)];
  if (below.logMean === -Infinity)
    throw new Failure("not-finite", "No draw fell where the weighting density is positive.");
  return { logRatio: above.logMean - below.logMean, influences: subtract(above.shares, below.shares) };
}

export function logRatioOfMeans(
  logNumerators: Float64Array,
  logDenominators: Float64Array,
  dependence?: Dependence,
): Factor {
  const { logRatio, influences } = normaliseRatio(logNumerators, logDenominators);
  return { value: logRatio, stdError: Math.sqrt(varianceOfMean(influences, dependence)) };
}

/** The quotient of independent estimates. */
export function logQuotient(numerator: Factor, denominator: Factor): Factor {
  return { value: numerator.value - denominator.value, stdError: Math.hypot(numerator.stdError, denominator.stdError) };
}
