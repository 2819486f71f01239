import { z } from "zod";
import { type Matrix, row, transpose, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { count, positive } from "../definition.ts";
import { fitConcentrations } from "./concentrations.ts";
import { topicCount } from "./corpus.ts";
import type { TopicModel } from "./model.ts";
import { drawTopic } from "./running-sums.ts";

export const trainingOptions = z.strictObject({
  topics: topicCount.describe("The number of topics"),
  sweeps: count.default(200).describe("Gibbs sweeps over the training documents"),
  smoothing: positive.default(0.01).describe("The Dirichlet concentration of each word in each topic"),
  seed: z.int().default(1).describe("Chooses the training run, which does not depend on the experiment's seed"),
});

/** The concentrations are refitted this often, and after the last sweep. */
const SWEEPS_A_FIT = 10;
const STEPS_A_FIT = 10;

/** Collapsed Gibbs sampling, with a fitted asymmetric prior. The topics are posterior means given the last state. */
export function train(
  documents: readonly Int32Array[],
  vocabulary: number,
  { topics, sweeps, smoothing }: z.output<typeof trainingOptions>,
  rng: Random,
): TopicModel {
  const state = new CollapsedState(documents, vocabulary, topics, smoothing, rng);
  let concentrations: Float64Array = new Float64Array(topics).fill(1 / topics);
  for (let sweep = 1; sweep <= sweeps; sweep++) {
    for (let index = 0; index < documents.length; index++) state.resample(index, concentrations, rng);
    if (sweep % SWEEPS_A_FIT === 0 || sweep === sweeps) {
      concentrations = fitConcentrations(state.byDocument, concentrations, STEPS_A_FIT);
    }
  }
  return { topics: state.topics(), concentrations };
}

/** The topic of every training token, with the counts that their conditionals need. It starts at random. */
class CollapsedState {
  readonly byDocument: Matrix;
  readonly #byWord: Matrix;
  readonly #totals: Float64Array;
  /** One over each topic's smoothed total, which saves the inner loop a division. */
  readonly #scales: Float64Array;
  readonly #runningSums: Float64Array;
  readonly #documents: readonly Int32Array[];
  readonly #assigned: readonly Int32Array[];
  readonly #smoothing: number;

  constructor(documents: readonly Int32Array[], vocabulary: number, topics: number, smoothing: number, rng: Random) {
    this.byDocument = zeros(documents.length, topics);
    this.#byWord = zeros(vocabulary, topics);
    this.#totals = new Float64Array(topics);
    this.#scales = new Float64Array(topics).fill(1 / (vocabulary * smoothing));
    this.#runningSums = new Float64Array(topics);
    this.#documents = documents;
    this.#smoothing = smoothing;
    this.#assigned = documents.map((words) => words.map(() => rng.integer(topics)));
    for (const [index, words] of documents.entries()) {
      for (const [position, word] of words.entries()) this.#count(index, word, this.#assigned[index][position], 1);
    }
  }

  /** Updates each token of one document in turn. */
  resample(index: number, concentrations: Float64Array, rng: Random): void {
    const [words, assigned, counts] = [this.#documents[index], this.#assigned[index], row(this.byDocument, index)];
    const [byWord, scales, runningSums] = [this.#byWord.values, this.#scales, this.#runningSums];
    const smoothing = this.#smoothing;
    for (let position = 0; position < words.length; position++) {
      const word = words[position];
      this.#count(index, word, assigned[position], -1);
      for (let topic = 0, at = word * counts.length, total = 0; topic < counts.length; topic++) {
        total += (counts[topic] + concentrations[topic]) * (byWord[at + topic] + smoothing) * scales[topic];
        runningSums[topic] = total;
      }
      assigned[position] = drawTopic(runningSums, rng);
      this.#count(index, word, assigned[position], 1);
    }
  }

  topics(): Matrix {
    const { columns, values } = this.#byWord;
    const means = values.map((tokens, at) => (tokens + this.#smoothing) * this.#scales[at % columns]);
    return transpose({ ...this.#byWord, values: means });
  }

  #count(index: number, word: number, topic: number, change: number): void {
    const { rows: vocabulary, columns: topics } = this.#byWord;
    this.byDocument.values[index * topics + topic] += change;
    this.#byWord.values[word * topics + topic] += change;
    this.#totals[topic] += change;
    this.#scales[topic] = 1 / (this.#totals[topic] + vocabulary * this.#smoothing);
  }
}
