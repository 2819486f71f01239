import { logarithms } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { pick } from "../../numerics/random/resampling.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { Document } from "../../targets/topics/capabilities.ts";
import { drawTopic } from "../../targets/topics/running-sums.ts";

/** The topics z of a document's first tokens, with the proportions integrated out. It starts with none. */
export class Assignments {
  /** How many of the assigned tokens have each topic. */
  readonly counts: Float64Array;
  readonly #document: Document;
  readonly #topics: Int32Array;
  readonly #runningSums: Float64Array;
  readonly #conditionals: Float64Array;
  readonly #totalConcentration: number;
  #length = 0;

  constructor(document: Document) {
    const { rows, columns } = document.likelihoods;
    this.counts = new Float64Array(columns);
    this.#document = document;
    this.#topics = new Int32Array(rows);
    this.#runningSums = new Float64Array(columns);
    this.#conditionals = new Float64Array(rows);
    this.#totalConcentration = sum(document.concentrations);
  }

  /** The state of a Gibbs chain on the first `length` tokens, after `sweeps` sweeps. */
  static warmedUp(document: Document, length: number, sweeps: number, rng: Random): Assignments {
    const state = new Assignments(document);
    for (let position = 0; position < length; position++) state.append(rng);
    for (let sweep = 0; sweep < sweeps; sweep++) state.sweep(rng);
    return state;
  }

  copy(): Assignments {
    const other = new Assignments(this.#document);
    other.counts.set(this.counts);
    other.#topics.set(this.#topics);
    other.#length = this.#length;
    return other;
  }

  clear(): void {
    this.counts.fill(0);
    this.#length = 0;
  }

  /** Draws the next token's topic given its word, and returns the probability of that word given the earlier topics. */
  append(rng: Random): number {
    const position = this.#length++;
    const total = this.#weigh(position, this.counts, this.#document.likelihoods.values);
    this.#assign(position, drawTopic(this.#runningSums, rng));
    this.#document.charge(1);
    return total / (position + this.#totalConcentration);
  }

  /** Assigns all the remaining tokens without regard to their words, by Pólya's urn. */
  fillFromPrior(rng: Random): void {
    this.#document.charge(this.#topics.length - this.#length);
    for (; this.#length < this.#topics.length; this.#length++) {
      const ball = Math.floor(rng.uniform() * (this.#length + this.#totalConcentration));
      this.#assign(this.#length, ball < this.#length ? this.#topics[ball] : pick(this.#document.concentrations, rng));
    }
  }

  /** A Gibbs sweep from the first token to the last (equation 7), perhaps under tempered likelihoods. */
  sweep(rng: Random, likelihoods: Float64Array = this.#document.likelihoods.values): void {
    for (let position = 0; position < this.#length; position++) this.#resample(position, likelihoods, rng);
    this.#document.charge(this.#length);
  }

  /** The reversal of `sweep`. */
  sweepBackwards(rng: Random): void {
    const { values } = this.#document.likelihoods;
    for (let position = this.#length - 1; position >= 0; position--) this.#resample(position, values, rng);
    this.#document.charge(this.#length);
  }

  /** Moves each token to its likeliest topic until none moves. Every move raises the posterior, so this ends. */
  climb(): void {
    for (let moved = true; moved; ) {
      moved = false;
      for (let position = 0; position < this.#length; position++) {
        const before = this.#topics[position];
        this.counts[before]--;
        let best = before;
        for (let topic = 0; topic < this.counts.length; topic++) {
          if (this.#weight(position, topic, this.counts) > this.#weight(position, best, this.counts)) best = topic;
        }
        this.#assign(position, best);
        moved ||= best !== before;
      }
      this.#document.charge(this.#length);
    }
  }

  /** The log probability that one `sweep` leads from here to `other` (equation 24). Both must be complete. */
  logTransitionTo(other: Assignments): number {
    const counts = this.counts.slice();
    for (let position = 0; position < this.#length; position++) {
      const topic = other.#topics[position];
      counts[this.#topics[position]]--;
      const total = this.#weigh(position, counts, this.#document.likelihoods.values);
      this.#conditionals[position] = this.#weight(position, topic, counts) / total;
      counts[topic]++;
    }
    this.#document.charge(this.#length);
    return sum(logarithms(this.#conditionals, this.#conditionals));
  }

  /** log P(w | z), of the words that are not known. */
  logLikelihood(): number {
    const { columns, values } = this.#document.logLikelihoods;
    let total = 0;
    for (let position = this.#document.known; position < this.#length; position++) {
      total += values[position * columns + this.#topics[position]];
    }
    return total;
  }

  #resample(position: number, likelihoods: Float64Array, rng: Random): void {
    this.counts[this.#topics[position]]--;
    this.#weigh(position, this.counts, likelihoods);
    this.#assign(position, drawTopic(this.#runningSums, rng));
  }

  #assign(position: number, topic: number): void {
    this.#topics[position] = topic;
    this.counts[topic]++;
  }

  /** A token's unnormalised conditional, given the counts of the others. */
  #weight(position: number, topic: number, counts: Float64Array): number {
    const { likelihoods, concentrations } = this.#document;
    return likelihoods.values[position * counts.length + topic] * (counts[topic] + concentrations[topic]);
  }

  /** Keeps the running sums of those weights over the topics, and returns their total. */
  #weigh(position: number, counts: Float64Array, likelihoods: Float64Array): number {
    const { concentrations } = this.#document;
    const runningSums = this.#runningSums;
    let total = 0;
    for (let topic = 0, at = position * counts.length; topic < counts.length; topic++) {
      total += likelihoods[at + topic] * (counts[topic] + concentrations[topic]);
      runningSums[topic] = total;
    }
    return total;
  }
}
