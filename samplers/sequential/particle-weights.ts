import { Failure } from "../../errors/failure.ts";
import { add, dot } from "../../numerics/linear-algebra/vector.ts";
import { exponentials } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { type ResamplingScheme, resample } from "../../numerics/random/resampling.ts";
import { maximum, sum } from "../../numerics/statistics/moments.ts";
import { effectiveCount } from "../../numerics/statistics/weighted-moments.ts";

/** The weights and the ancestry of a particle system. It knows nothing of the particles' states. */
export class ParticleWeights {
  readonly count: number;
  /** They sum to 1, or to 0 once every particle has died. */
  readonly shares: Float64Array;
  /** The log of each share over 1 / count. It keeps weights that are too small for a share. */
  #logRelative: Float64Array;
  #logZ = 0;
  #resamplings = 0;
  /** What the weights added to the variance of log Z before each resampling. */
  #leastVariance = 0;
  /** Each particle's ancestor in the first generation. Undefined once ancestry no longer tells the variance. */
  #founders: Int32Array | undefined;

  constructor(count: number) {
    this.count = count;
    this.shares = new Float64Array(count).fill(1 / count);
    this.#logRelative = new Float64Array(count);
    this.#founders = Int32Array.from({ length: count }, (_, index) => index);
  }

  /** The log of the mean weight, where resampling gives every survivor the mean. */
  get logZ(): number {
    return this.#logZ;
  }

  get resamplings(): number {
    return this.#resamplings;
  }

  get areEqual(): boolean {
    return this.shares.every((share) => share === this.shares[0]);
  }

  multiply(logIncrements: Float64Array): void {
    const logWeights = add(this.#logRelative, logIncrements);
    const largest = maximum(logWeights);
    if (!(largest < Infinity)) throw new Failure("not-finite", `A particle's log weight was ${largest}.`);
    this.#logRelative = logWeights;
    if (largest === -Infinity) {
      this.#logZ = -Infinity;
      this.shares.fill(0);
      return;
    }
    const total = sum(exponentials(logWeights, largest, this.shares));
    const logMean = largest + Math.log(total / this.count);
    this.#logZ += logMean;
    for (let index = 0; index < this.count; index++) {
      this.shares[index] /= total;
      logWeights[index] -= logMean;
    }
  }

  /** Starts afresh, from importance weights whose mean estimates Z by itself. */
  replace(logWeights: Float64Array): void {
    this.#logRelative.fill(0);
    this.#logZ = 0;
    this.#founders = undefined;
    this.multiply(logWeights);
  }

  /** Makes the weights equal, and returns the parent of each new particle in increasing order. */
  resample(scheme: ResamplingScheme, rng: Random): Int32Array {
    const parents = resample(this.shares, this.count, scheme, rng);
    const founders = scheme === "multinomial" ? this.#founders : undefined;
    this.#founders = founders && parents.map((parent) => founders[parent]);
    this.#resamplings++;
    this.#leastVariance += this.#varianceOfWeights();
    this.#logRelative.fill(0);
    this.shares.fill(1 / this.count);
    return parents;
  }

  /** How the weight is divided among the descendants of each first particle. */
  familyShares(): Float64Array | undefined {
    if (!this.#founders) return undefined;
    const families = new Float64Array(this.count);
    for (let index = 0; index < this.count; index++) families[this.#founders[index]] += this.shares[index];
    return families;
  }

  /**
   * Of Z, relative to its square, from the ancestry of this one run (Lee and Whiteley 2018, Biometrika 105). Times that
   * square it is unbiased, and so it can be negative. Undefined unless all resampling was multinomial.
   */
  relativeVariance(): number | undefined {
    const families = this.familyShares();
    const byChance = (this.count / (this.count - 1)) ** (this.#resamplings + 1);
    return families && 1 - byChance * (1 - dot(families, families));
  }

  /**
   * Of log Z, and never less than perfect moves would give. With no resampling it is the error of importance sampling.
   * Undefined where the ancestry cannot tell: a few families hold the weight, or resampling alone has thinned them.
   */
  stdError(): number | undefined {
    const [families, variance] = [this.familyShares(), this.relativeVariance()];
    if (!families || variance === undefined || !(effectiveCount(families) >= FEWEST_FAMILIES)) return undefined;
    if (this.#resamplings > MOST_RESAMPLINGS * this.count) return undefined;
    const honest = Math.max(variance, this.#leastVariance + this.#varianceOfWeights());
    // Weights that were always equal leave only the rounding of log Z itself.
    return honest < ROUNDING ? ROUNDING * (1 + Math.abs(this.#logZ)) : Math.sqrt(honest);
  }

  #varianceOfWeights(): number {
    return (this.count * dot(this.shares, this.shares) - 1) / (this.count - 1);
  }
}

const FEWEST_FAMILIES = 5;

/** For each particle. */
const MOST_RESAMPLINGS = 0.05;

const ROUNDING = 1e-14;
