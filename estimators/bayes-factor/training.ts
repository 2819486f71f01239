import type { LogDensity } from "../../numerics/density.ts";
import { mean, sum, variance } from "../../numerics/statistics/moments.ts";
import type { Estimate, Scalar } from "../estimate.ts";
import { type Factor, logProduct, normalise } from "../log-mean.ts";
import { logQuotient } from "../log-ratio.ts";
import { type ModelContext, type ModelOptions, modelsOf } from "./models.ts";

/** The parts of the likelihood that each turn an improper prior into a proper one. */
interface Training {
  readonly logLikelihoods: readonly LogDensity[];
  /** Of a point under one of them, as a share of the whole likelihood's. */
  readonly cost: number;
  /** They are a random sample of those to average over. */
  readonly isSample?: boolean;
  readonly mean?: "arithmetic" | "geometric";
}

/**
 * `logPartialZ` is the mean of log Z(data) - log Z(training), in which any constant of the prior cancels. Its difference
 * between two models is their log Bayes factor. `logPartialBayesFactor` is that between the target and the null model.
 */
export async function trainedFactors(
  context: ModelContext,
  options: ModelOptions,
  training: Training,
): Promise<Estimate> {
  const { logLikelihoods, cost } = training;
  const gains = [];
  for (const evidence of modelsOf(context, options, 1 + cost * logLikelihoods.length)) {
    const whole = await evidence(context.target.logLikelihood);
    const parts = [];
    for (const part of logLikelihoods) parts.push(await evidence(part));
    gains.push({ whole, parts });
  }
  const [own, other] = gains;
  const logPartialZ = reported(logQuotient(own.whole, average(own.parts, { ...training, mean: "geometric" })));
  if (!other) return { logPartialZ };
  const [top, bottom] = options.numerator === "target" ? [own, other] : [other, own];
  const corrections = top.parts.map((part, index) => logQuotient(bottom.parts[index], part));
  return {
    logPartialZ,
    logPartialBayesFactor: reported(logProduct(logQuotient(top.whole, bottom.whole), average(corrections, training))),
  };
}

/** The spread of a random sample of sets takes in the noise of each. */
function average(factors: readonly Factor[], { mean: kind, isSample }: Training): Factor {
  const values = Float64Array.from(factors, ({ value }) => value);
  const { logMean, shares } =
    kind === "arithmetic" ? normalise(values) : { logMean: mean(values), shares: values.map(() => 1) };
  const total = isSample
    ? variance(kind === "arithmetic" ? shares : values) * values.length
    : sum(factors.map(({ stdError }, index) => (shares[index] * stdError) ** 2));
  return { value: logMean, stdError: Math.sqrt(total) / values.length };
}

function reported({ value, stdError }: Factor): Scalar {
  return Number.isNaN(stdError) ? { value } : { value, stdError };
}
