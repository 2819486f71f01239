import { fromRows, type Matrix, plus, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { add, times } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logSumExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { resample } from "../../numerics/random/resampling.ts";
import { shuffle } from "../../numerics/random/shuffle.ts";
import { sum } from "../../numerics/statistics/moments.ts";

/** Latent Dirichlet allocation with its parameters fixed. */
export interface TopicModel {
  /** One distribution over the words a row. */
  readonly topics: Matrix;
  /** Of the Dirichlet prior on a document's topic proportions: αm in Wallach et al. (2009). */
  readonly concentrations: Float64Array;
}

/** All the coordinates of a Dirichlet draw. It works in logs, since under small concentrations every gamma may underflow. */
export function drawProportions(concentrations: Float64Array, rng: Random): Float64Array {
  const logGammas = concentrations.map((shape) => Math.log(rng.gamma(shape + 1)) - rng.exponential() / shape);
  return exponentials(logGammas, logSumExp(logGammas), logGammas);
}

/** Topics from a symmetric Dirichlet distribution. */
export function drawTopics(count: number, vocabulary: number, concentration: number, rng: Random): Matrix {
  const concentrations = new Float64Array(vocabulary).fill(concentration);
  return fromRows(Array.from({ length: count }, () => drawProportions(concentrations, rng)));
}

/** Given the proportions, the words are independent draws from the mixture of the topics. */
export function drawDocument({ topics, concentrations }: TopicModel, length: number, rng: Random): Int32Array {
  const mixture = new Float64Array(topics.columns);
  for (const [topic, share] of drawProportions(concentrations, rng).entries()) {
    const start = topic * topics.columns;
    for (let word = 0; word < mixture.length; word++) mixture[word] += share * topics.values[start + word];
  }
  return shuffle(resample(mixture, length, "multinomial", rng), rng);
}

/** Mixes the topics and the base measure m with flat Dirichlet draws, which do not depend on the shares. α is kept. */
export function perturbed(
  { topics, concentrations }: TopicModel,
  shares: { readonly topics: number; readonly base: number },
  rng: Random,
): TopicModel {
  const otherBase = drawProportions(new Float64Array(topics.rows).fill(1), rng);
  const otherTopics = drawTopics(topics.rows, topics.columns, 1, rng);
  return {
    topics: plus(scaled(topics, 1 - shares.topics), otherTopics, shares.topics),
    concentrations: add(times(concentrations, 1 - shares.base), otherBase, shares.base * sum(concentrations)),
  };
}
