import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { type Matrix, rowRange, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { logarithms } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { type Model, type Particles, requireNumbers } from "./particles.ts";

/**
 * Metropolis-Hastings steps that leave invariant the prior above a level of the likelihood. All the walkers step at
 * once, in place, and each kind of step returns how many moved. The prior decides first, which spares the likelihood.
 */
export class ConstrainedWalk {
  readonly #model: Model;
  readonly #level: number;
  readonly #walkers: Particles;
  readonly #rng: Random;
  readonly #proposed: Matrix;
  /** The proposals on the target's own scale. */
  readonly #points: Matrix;
  /** Those that the prior let through, and whose they are. */
  readonly #candidates: Matrix;
  readonly #owners: Int32Array;
  readonly #logJacobian: Float64Array;
  readonly #logPrior: Float64Array;
  readonly #logLikelihood: Float64Array;
  /** The gain in log prior that each proposal must beat. */
  readonly #hurdles: Float64Array;

  constructor(model: Model, level: number, walkers: Particles, rng: Random) {
    const { rows, columns } = walkers.free;
    this.#model = model;
    this.#level = level;
    this.#walkers = walkers;
    this.#rng = rng;
    this.#proposed = zeros(rows, columns);
    this.#points = zeros(rows, columns);
    this.#candidates = zeros(rows, columns);
    this.#owners = new Int32Array(rows);
    this.#logJacobian = new Float64Array(rows);
    this.#logPrior = new Float64Array(rows);
    this.#logLikelihood = new Float64Array(rows);
    this.#hurdles = new Float64Array(rows);
  }

  /** To an independent draw, which can cross between modes and forgets the start at once. */
  jump(proposal: Distribution): number {
    const [hurdles, logProposal] = [this.#hurdles, this.#logPrior];
    for (let index = 0; index < hurdles.length; index++) hurdles[index] = this.#rng.uniform();
    logarithms(hurdles, hurdles);
    const proposed = proposal.sample(this.#rng, hurdles.length);
    proposal.logDensity(proposed, logProposal);
    for (let index = 0; index < hurdles.length; index++) hurdles[index] += logProposal[index];
    proposal.logDensity(this.#walkers.free, logProposal);
    for (let index = 0; index < hurdles.length; index++) hurdles[index] -= logProposal[index];
    return this.#decide(proposed);
  }

  /** Along one of the differences, either way, which follows any correlation (ter Braak 2006). */
  stride(differences: Matrix, scale: number): number {
    const { rows, columns, values } = this.#walkers.free;
    const [proposed, steps] = [this.#proposed.values, differences.values];
    for (let index = 0, at = 0; index < rows; index++) {
      const choice = this.#choose(index, 2 * differences.rows);
      const factor = scale * (1 - 2 * (choice & 1));
      for (let j = 0, from = (choice >> 1) * columns; j < columns; j++, at++) {
        proposed[at] = values[at] + factor * steps[from + j];
      }
    }
    logarithms(this.#hurdles, this.#hurdles);
    return this.#decide(this.#proposed);
  }

  /** The same in one coordinate alone, which keeps its length in corners, heavy tails and many dimensions. */
  sidestep(differences: Matrix, scale: number): number {
    const { rows, columns, values } = this.#walkers.free;
    const [proposed, steps] = [this.#proposed.values, differences.values];
    proposed.set(values);
    for (let index = 0; index < rows; index++) {
      const choice = this.#choose(index, 2 * steps.length);
      proposed[index * columns + ((choice >> 1) % columns)] += scale * (1 - 2 * (choice & 1)) * steps[choice >> 1];
    }
    logarithms(this.#hurdles, this.#hurdles);
    return this.#decide(this.#proposed);
  }

  /** One of `count`. What is left of the uniform is uniform again, and independent, and becomes the walker's hurdle. */
  #choose(walker: number, count: number): number {
    const position = count * this.#rng.uniform();
    const choice = Math.floor(position);
    this.#hurdles[walker] = position - choice;
    return choice;
  }

  #decide(proposed: Matrix): number {
    const { bijection, logPrior, logLikelihood } = this.#model;
    const points = bijection ? this.#points : proposed;
    bijection?.constrain(proposed, points, this.#logJacobian);
    logPrior(points, this.#logPrior);
    const count = this.#screen(points);
    if (count === 0) return 0;
    const logLikelihoods = this.#logLikelihood.subarray(0, count);
    logLikelihood(rowRange(this.#candidates, 0, count), logLikelihoods);
    requireNumbers(logLikelihoods);
    return this.#accept(proposed, logLikelihoods);
  }

  /** Gathers the candidates, and counts them. */
  #screen({ rows, columns, values }: Matrix): number {
    const [logPrior, present, candidates] = [this.#logPrior, this.#walkers.logPrior, this.#candidates.values];
    const [logJacobian, hurdles, owners] = [this.#logJacobian, this.#hurdles, this.#owners];
    let count = 0;
    for (let index = 0; index < rows; index++) {
      logPrior[index] += logJacobian[index];
      // A point that has rounded onto a bound may have an infinite density, and could never be left.
      if (!(logPrior[index] - present[index] > hurdles[index] && logPrior[index] < Infinity)) continue;
      for (let from = index * columns, to = count * columns, end = to + columns; to < end; )
        candidates[to++] = values[from++];
      owners[count++] = index;
    }
    return count;
  }

  #accept({ columns, values }: Matrix, logLikelihoods: Float64Array): number {
    const { free, logPrior, logLikelihood } = this.#walkers;
    const positions = free.values;
    let accepted = 0;
    for (let candidate = 0; candidate < logLikelihoods.length; candidate++) {
      if (logLikelihoods[candidate] <= this.#level) continue;
      const index = this.#owners[candidate];
      for (let at = index * columns, end = at + columns; at < end; at++) positions[at] = values[at];
      logPrior[index] = this.#logPrior[index];
      logLikelihood[index] = logLikelihoods[candidate];
      accepted++;
    }
    return accepted;
  }
}
