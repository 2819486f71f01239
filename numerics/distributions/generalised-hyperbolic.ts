import type { Random } from "../random/random.ts";
import { LOG_TWO_PI, logScaledBesselK } from "../special-functions.ts";

/** Barndorff-Nielsen's (1977) parameters, with |beta| < alpha and delta > 0. */
export interface HyperbolicParameters {
  readonly lambda: number;
  readonly alpha: number;
  readonly beta: number;
  readonly mu: number;
  readonly delta: number;
}

/** The table of the Bessel function is good to 1e-9 within these limits on |lambda| and on alpha × delta. */
export const LARGEST_LAMBDA = 5;
export const SMALLEST_SHAPE = 0.1;

const PANELS = 2048;

/** The law of mu + beta W + √W Z, for Z standard normal and W generalised inverse Gaussian. Its tails are exponential. */
export class GeneralisedHyperbolic {
  readonly #parameters: HyperbolicParameters;
  readonly #gamma: number;
  readonly #logConstant: number;
  readonly #panels: number;
  #cubics: Float64Array | undefined;

  constructor(parameters: HyperbolicParameters) {
    const { lambda, alpha, beta, delta } = parameters;
    const gamma = Math.sqrt(alpha ** 2 - beta ** 2);
    this.#parameters = parameters;
    this.#gamma = gamma;
    this.#panels = Math.ceil(PANELS / Math.min(1, alpha * delta));
    const logBessel = logScaledBesselK(lambda, delta * gamma) - delta * gamma;
    this.#logConstant = lambda * Math.log(gamma / alpha) - Math.log(delta) - LOG_TWO_PI / 2 - logBessel;
  }

  draw(rng: Random): number {
    const { lambda, beta, mu, delta } = this.#parameters;
    const variance = (delta / this.#gamma) * Math.exp(drawLogMixing(lambda, delta * this.#gamma, rng));
    return mu + beta * variance + Math.sqrt(variance) * rng.normal();
  }

  /**
   * The summed log density of the values from `start` up to `end`. With r² = delta² + (u - mu)² and s = delta / r, the
   * density is a constant times exp(beta (u - mu) - alpha r) s^(1 - lambda) h(s), where h is smooth and tabulated.
   */
  logLikelihood(values: Float64Array, start = 0, end = values.length): number {
    const { lambda, alpha, beta, mu, delta } = this.#parameters;
    this.#cubics ??= this.#tabulate();
    const cubics = this.#cubics;
    const panels = this.#panels;
    let total = 0;
    let product = 1;
    let logProduct = 0;
    for (let at = start; at < end; at++) {
      const gap = values[at] - mu;
      const r = Math.sqrt(delta * delta + gap * gap);
      if (r === Infinity) return -Infinity;
      const s = delta / r;
      const panel = (s * panels) | 0;
      const t = s * panels - panel;
      const c = 4 * panel;
      total += beta * gap - alpha * r + cubics[c] + t * (cubics[c + 1] + t * (cubics[c + 2] + t * cubics[c + 3]));
      // One logarithm serves many factors, and is taken before their product can underflow.
      product *= s;
      if (product < 1e-100) {
        logProduct += Math.log(product);
        product = 1;
      }
    }
    return total + (1 - lambda) * (logProduct + Math.log(product)) + (end - start) * this.#logConstant;
  }

  /** log h = log(√z exp(z) K(z)) at z = alpha r, as a cubic through four points of each panel. The last holds s = 1. */
  #tabulate(): Float64Array {
    const { lambda, alpha, delta } = this.#parameters;
    const logH = (s: number): number => {
      const z = (alpha * delta) / s;
      return s === 0 ? Math.log(Math.PI / 2) / 2 : logScaledBesselK(lambda - 0.5, z) + Math.log(z) / 2;
    };
    const cubics = new Float64Array(4 * (this.#panels + 1));
    for (let panel = 0; panel <= this.#panels; panel++) {
      const [a, b, c, d] = [0, 1, 2, 3].map((third) => logH((panel + third / 3) / this.#panels));
      const [first, second, third] = [b - a, c - 2 * b + a, d - 3 * c + 3 * b - a];
      cubics.set([a, 3 * first - 1.5 * second + third, 4.5 * (second - third), 4.5 * third], 4 * panel);
    }
    return cubics;
  }
}

/**
 * From the density in proportion to exp(lambda y - omega cosh y). It is log-concave, so beyond a distance from its mode
 * at which it has fallen by e, it lies under an exponential.
 */
function drawLogMixing(lambda: number, omega: number, rng: Random): number {
  const mode = Math.asinh(lambda / omega);
  const fall = (step: number): number => omega * (Math.cosh(mode + step) - Math.cosh(mode)) - lambda * step;
  let reach = Math.min(1, Math.hypot(lambda, omega) ** -0.5);
  while (Math.min(fall(reach), fall(-reach)) < 1) reach *= 2;
  for (;;) {
    const inTail = rng.uniform() * (1 + Math.E) < 1;
    const distance = inTail ? 1 + rng.exponential() : rng.uniform();
    const step = (rng.uniform() < 0.5 ? -reach : reach) * distance;
    if (rng.exponential() > fall(step) - (inTail ? distance : 0)) return mode + step;
  }
}
