import type { Random } from "../random/random.ts";
import { LOG_TWO_PI, normalCdf, normalQuantile } from "../special-functions.ts";
import type { Univariate } from "./univariate.ts";

/** A normal confined to an interval. */
export class IntervalNormal implements Univariate {
  /** The log of the integral of exp(-(x - mean)² / 2 variance) over the interval. */
  readonly logNormaliser: number;
  readonly #mean: number;
  readonly #low: number;
  readonly #high: number;
  /** Negative for an interval above the mean, which is mirrored into the lower tail where the digits are. */
  readonly #scale: number;
  readonly #start: number;
  readonly #mass: number;

  constructor(mean: number, variance: number, low: number, high: number) {
    this.#mean = mean;
    this.#low = low;
    this.#high = high;
    this.#scale = (low > mean ? -1 : 1) * Math.sqrt(variance);
    const ends = [low, high].map((end) => normalCdf((end - mean) / this.#scale));
    this.#start = Math.min(...ends);
    this.#mass = Math.max(...ends) - this.#start;
    this.logNormaliser = (LOG_TWO_PI + Math.log(variance)) / 2 + Math.log(this.#mass);
  }

  draw(rng: Random): number {
    return this.#mean + this.#scale * normalQuantile(this.#start + this.#mass * rng.uniform());
  }

  logDensity(x: number): number {
    if (!(x >= this.#low && x <= this.#high)) return -Infinity;
    return -0.5 * ((x - this.#mean) / this.#scale) ** 2 - this.logNormaliser;
  }
}

/** A standard normal above `low`: by rejection, in the tail from Robert's (1995) exponential. */
export function normalAbove(low: number, rng: Random): number {
  const rate = (low + Math.sqrt(low * low + 4)) / 2;
  for (;;) {
    const x = low < 0 ? rng.normal() : low + rng.exponential() / rate;
    if (low < 0 ? x > low : 2 * rng.exponential() > (x - rate) ** 2) return x;
  }
}
