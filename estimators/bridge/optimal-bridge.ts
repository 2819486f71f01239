import { Failure } from "../../errors/failure.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import { exponentials } from "../../numerics/log-space.ts";
import { type Dependence, effectiveSize, varianceOfMean } from "../../numerics/statistics/autocorrelation.ts";
import { maximum, mean, variance } from "../../numerics/statistics/moments.ts";
import { logMean } from "../log-mean.ts";
import { type Autocorrelation, varianceAlongChain } from "./bridge-sample.ts";

const TOLERANCE = 1e-10;
const MOST_ITERATIONS = 1000;

interface Course {
  /** A first log Z; by default that of importance sampling. */
  readonly start?: number;
  /** Stops here, settled or not. */
  readonly iterations?: number;
  /** What the posterior draws count for; by default their effective size. */
  readonly size?: number;
  readonly autocorrelation?: Autocorrelation;
}

/**
 * The fixed point of Meng and Wong (1996, equation 4.1), from log(target / proposal) at draws of each. By default a
 * chain counts by its effective size. The error is that of Frühwirth-Schnatter (2004).
 */
export function optimalBridge(
  atPosterior: Float64Array,
  atProposal: Float64Array,
  dependence: Dependence,
  course: Course = {},
): { value: number; stdError: number; iterations: number } {
  if (maximum(atProposal) === -Infinity)
    throw new Failure("not-finite", "No draw of the proposal fell in the posterior's support.");
  const odds = (course.size ?? bridgeSize(atPosterior, dependence)) / atProposal.length;
  // Z is followed as a ratio to the start, so the exponentials are taken once.
  const start = course.start ?? logMean(atProposal).value;
  const ratios = exponentials(atPosterior, start);
  const inverseRatios = exponentials(times(atProposal, -1), -start);
  const [posteriorTerms, proposalTerms] = [new Float64Array(ratios.length), new Float64Array(inverseRatios.length)];
  for (let iterations = 1, estimate = 1; iterations <= (course.iterations ?? MOST_ITERATIONS); iterations++) {
    reciprocals(estimate, odds, ratios, posteriorTerms);
    reciprocals(odds, estimate, inverseRatios, proposalTerms);
    const [numerator, denominator] = [mean(proposalTerms), mean(posteriorTerms)];
    const change = Math.abs(numerator / denominator / estimate - 1);
    estimate = numerator / denominator;
    if (!(change < Infinity && estimate > 0)) break;
    if (change > TOLERANCE && iterations !== course.iterations) continue;
    const relativeVariance =
      varianceOfMean(times(proposalTerms, 1 / numerator)) +
      varianceAlongChain(times(posteriorTerms, 1 / denominator), dependence, course.autocorrelation);
    return { value: start + Math.log(estimate), stdError: Math.sqrt(relativeVariance), iterations };
  }
  throw new Failure("not-converged", "The bridge iteration did not settle: proposal and posterior barely overlap.");
}

/** out = 1 / (offset + factor × value). */
function reciprocals(offset: number, factor: number, values: Float64Array, out: Float64Array): void {
  for (let index = 0; index < values.length; index++) out[index] = 1 / (offset + factor * values[index]);
}

function bridgeSize(logRatios: Float64Array, dependence: Dependence): number {
  return dependence.chains && variance(logRatios) > 0
    ? Math.min(logRatios.length, effectiveSize(logRatios, dependence))
    : logRatios.length;
}
