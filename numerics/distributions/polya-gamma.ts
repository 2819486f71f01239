import type { Random } from "../random/random.ts";
import { normalCdf, softplus } from "../special-functions.ts";

// Devroye's method draws 4 PG(1, 2z), whose density is an alternating series, from under the series' first term
// (Polson, Scott and Windle 2013, section 4). That term has one form below the cut, and another above it.
const CUT = 0.64;

let levyMass: number | undefined;

/** The Pólya-Gamma distribution PG(1, tilt). */
export class PolyaGamma {
  readonly #z: number;

  constructor(tilt: number) {
    if (!Number.isFinite(tilt)) throw new RangeError(`A Pólya-Gamma tilt must be finite, not ${tilt}.`);
    this.#z = Math.abs(tilt) / 2;
  }

  /** Below the cut the envelope is a Lévy density, or for a large tilt a whole inverse Gaussian. Both have simple masses. */
  draw(rng: Random): number {
    const z = this.#z;
    const isSteep = z > 1 / CUT;
    const rate = (Math.PI * Math.PI) / 8 + (z * z) / 2;
    levyMass ??= 4 * normalCdf(-1 / Math.sqrt(CUT));
    const odds = isSteep ? Math.exp(z - rate * CUT) / 2 : Math.exp(-rate * CUT) / levyMass;
    const below = 1 / (1 + (odds * Math.PI) / (2 * rate));
    for (;;) {
      if (rng.uniform() > below) {
        const x = CUT + rng.exponential() / rate;
        if (isUnderSeries(rng.uniform(), (Math.PI * Math.PI * x) / 2)) return x / 4;
      } else {
        const x = isSteep ? inverseGaussian(1 / z, rng) : levyBelowCut(rng);
        const height = isSteep ? rng.uniform() : rng.uniform() * Math.exp((z * z * x) / 2);
        if (x < CUT && isUnderSeries(height, 2 / x)) return x / 4;
      }
    }
  }

  /** Relative to PG(1, 0), which takes the series out of every ratio. */
  logDensity(x: number): number {
    const z = this.#z;
    return softplus(2 * z) - z - Math.LN2 - 2 * z * z * x;
  }
}

/** Whether height < 1 - 3 exp(-2 decay) + 5 exp(-6 decay) - ..., whose partial sums close in from both sides. */
function isUnderSeries(height: number, decay: number): boolean {
  if (height > 1) return false;
  for (let n = 1, total = 1; ; n += 2) {
    total -= (2 * n + 1) * Math.exp(-n * (n + 1) * decay);
    if (height <= total) return true;
    total += (2 * n + 3) * Math.exp(-(n + 1) * (n + 2) * decay);
    if (height > total) return false;
  }
}

/** One over the square of a normal's tail. */
function levyBelowCut(rng: Random): number {
  for (;;) {
    const excess = rng.exponential();
    if (excess * excess * CUT <= 2 * rng.exponential()) return CUT / (1 + CUT * excess) ** 2;
  }
}

/** With shape 1 (Michael, Schucany and Haas 1976). */
function inverseGaussian(mean: number, rng: Random): number {
  const half = (mean * rng.normal() ** 2) / 2;
  const ratio = 1 + half + Math.sqrt(half * (2 + half));
  return rng.uniform() * (1 + ratio) < ratio ? mean / ratio : mean * ratio;
}
