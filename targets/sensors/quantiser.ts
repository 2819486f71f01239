import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { tabulated } from "../../numerics/interpolation.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { logSumExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { pick } from "../../numerics/random/resampling.ts";
import { positions } from "../../numerics/spans.ts";
import { LOG_TWO_PI, logNormalCdf } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { positive } from "../definition.ts";

export const quantiserOptions = z.strictObject({
  levels: z.int().min(3).max(4096).default(16).describe("The values that a sensor can report"),
  topThreshold: positive.default(22).describe("The thresholds between levels are evenly spaced from 0 to this"),
  noiseVariance: positive.default(1).describe("Of the normal noise in an amplitude"),
  channel: z
    .array(z.array(z.number().min(0)))
    .optional()
    .describe("The chance that each level sent (a row) is received as each level; by default there are no errors"),
});

/** In deviations of the noise. Farther from a threshold, no other threshold counts and a tail has its series. */
const REACH = 38;
const STEP = 1 / 64;

/** An amplitude gains normal noise, is rounded to a level, and is sent over a channel that may garble it. */
export class Quantiser {
  readonly levels: number;
  readonly #deviation: number;
  /** Between thresholds, in deviations. */
  readonly #gap: number;
  /** By the level sent, and by the level received. */
  readonly #channel: { sent: Float64Array[]; received: Float64Array[] } | undefined;
  /** Room for the slope of each bin's chance. */
  readonly #slopes: Float64Array;
  /** Both take the distance from the nearest threshold, which is positive within the bin. */
  readonly #logOuter = tabulated(logNormalCdf, [-REACH, 8], STEP);
  readonly #logInner: (depth: number) => number;

  constructor({ levels, topThreshold, noiseVariance, channel }: z.output<typeof quantiserOptions>) {
    const isStochastic = (chances: number[]): boolean => chances.length === levels && Math.abs(sum(chances) - 1) < 1e-9;
    if (channel && !(channel.length === levels && channel.every(isStochastic))) {
      throw new OptionError(["channel"], `Expected ${levels} rows of ${levels} chances, each row summing to 1.`);
    }
    this.levels = levels;
    this.#slopes = new Float64Array(levels);
    this.#deviation = Math.sqrt(noiseVariance);
    const gap = topThreshold / (levels - 2) / this.#deviation;
    this.#gap = gap;
    this.#channel = channel && {
      sent: channel.map((chances) => Float64Array.from(chances)),
      received: positions(levels).map((level) => Float64Array.from(channel, (chances) => chances[level])),
    };
    const exact = (depth: number): number => {
      const near = logNormalCdf(depth);
      const excluded = logNormalCdf(depth - gap) - near;
      return excluded < -40 ? near : near + Math.log(-Math.expm1(excluded));
    };
    this.#logInner = tabulated(exact, [-REACH, Math.min(gap / 2, 8)], STEP);
  }

  draw(amplitude: number, rng: Random): number {
    const scaled = amplitude / this.#deviation + rng.normal();
    const level = Math.max(0, Math.min(this.levels - 1, Math.floor(scaled / this.#gap) + 1));
    return this.#channel ? pick(this.#channel.sent[level], rng) : level;
  }

  /** Of receiving this level. */
  logChance(level: number, amplitude: number): number {
    if (!this.#channel) return this.#logBin(level, amplitude);
    return logSumExp(
      this.#channel.received[level].map((chance, sent) => Math.log(chance) + this.#logBin(sent, amplitude)),
    );
  }

  /** The Fisher information about the amplitude in one report: Σ slope² / chance (Nguyen 2014, equation 3.29). */
  information(amplitude: number): number {
    const slopes = this.#slopes.fill(0);
    for (let threshold = 0; threshold < this.levels - 1; threshold++) {
      const height = Math.exp(-0.5 * (LOG_TWO_PI + (amplitude / this.#deviation - threshold * this.#gap) ** 2));
      slopes[threshold] -= height;
      slopes[threshold + 1] += height;
    }
    let total = 0;
    for (let level = 0; level < this.levels; level++) {
      const slope = this.#channel ? dot(this.#channel.received[level], slopes) : slopes[level];
      if (slope !== 0) total += Math.exp(2 * Math.log(Math.abs(slope)) - this.logChance(level, amplitude));
    }
    return total / this.#deviation ** 2;
  }

  #logBin(bin: number, amplitude: number): number {
    const aboveFloor = amplitude / this.#deviation - (bin - 1) * this.#gap;
    if (bin === this.levels - 1) return this.#logOuter(aboveFloor);
    if (amplitude === Infinity) return -Infinity;
    if (bin === 0) return this.#logOuter(this.#gap - aboveFloor);
    return this.#logInner(Math.min(aboveFloor, this.#gap - aboveFloor));
  }
}
