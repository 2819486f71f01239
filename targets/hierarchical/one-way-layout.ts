import type { InverseGamma, Normal } from "../../numerics/distributions/univariate.ts";
import { logNormalSample } from "../../numerics/distributions/univariate.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import { mean, sum } from "../../numerics/statistics/moments.ts";

// y_ij = μ + a_j + e_ij, with e_ij ~ N(0, noise variance) and a_j ~ N(0, effect variance).

/** Positions in a state. The effects follow the first one in order. */
export const [MEAN, NOISE_VARIANCE, EFFECT_VARIANCE, FIRST_EFFECT] = [0, 1, 2, 3];

export interface Priors {
  readonly mean: Normal;
  readonly noiseVariance: InverseGamma;
  readonly effectVariance: InverseGamma;
}

/** All that the likelihood depends on. */
export interface Groups {
  readonly sizes: Float64Array;
  readonly means: Float64Array;
  /** The number of observations, and the sum of their squared distances from their group's mean. */
  readonly count: number;
  readonly within: number;
}

/** In order of first appearance. */
export function groupsOf(response: Float64Array, labels: ArrayLike<number>): Groups {
  const members = new Map<number, number[]>();
  for (const [index, value] of response.entries()) {
    if (!members.get(labels[index])?.push(value)) members.set(labels[index], [value]);
  }
  const groups = [...members.values()];
  const means = Float64Array.from(groups, mean);
  const within = sum(groups.flatMap((values, j) => values.map((value) => (value - means[j]) ** 2)));
  return { sizes: Float64Array.from(groups, (values) => values.length), means, count: response.length, within };
}

/** The groups whose likelihood, given the effects, is that of these to the power `temperature`. */
export function temperedGroups({ sizes, means, count, within }: Groups, temperature: number): Groups {
  return { sizes: times(sizes, temperature), means, count: temperature * count, within: temperature * within };
}

/** Σ (y_ij - μ - a_j)². A state that ends before the effects has none. */
export function residualSquares({ sizes, means, within }: Groups, state: Float64Array): number {
  const hasEffects = state.length > FIRST_EFFECT;
  let total = within;
  for (let j = 0; j < sizes.length; j++) {
    total += sizes[j] * (means[j] - state[MEAN] - (hasEffects ? state[FIRST_EFFECT + j] : 0)) ** 2;
  }
  return total;
}

/** With the effects integrated out, group j has a mean that is N(μ, effect + noise / n_j), and independent contrasts. */
export function logIntegratedLikelihood(groups: Groups, centre: number, noise: number, effect: number): number {
  const { sizes, means, count, within } = groups;
  let total = logNormalSample(count, within, noise);
  for (let j = 0; j < sizes.length; j++) {
    const inflation = 1 + (sizes[j] * effect) / noise;
    total -= 0.5 * (Math.log(inflation) + (sizes[j] * (means[j] - centre) ** 2) / (noise * inflation));
  }
  return total;
}

/** The posterior of μ given the two variances, with the effects integrated out. */
export function meanGivenVariances({ sizes, means }: Groups, prior: Normal, noise: number, effect: number): Normal {
  let [precision, weightedTotal] = [0, 0];
  for (let j = 0; j < sizes.length; j++) {
    const weight = sizes[j] / (noise + sizes[j] * effect);
    precision += weight;
    weightedTotal += weight * means[j];
  }
  return prior.updated(precision, weightedTotal);
}
