import { bisect } from "../../numerics/optimisation/bisection.ts";
import type { Random } from "../../numerics/random/random.ts";
import {
  betaCdf,
  chiSquareCdf,
  chiSquareSurvival,
  LOG_TWO_PI,
  logGamma,
  normalCdf,
} from "../../numerics/special-functions.ts";

/** A distribution whose constants are worked out once. Its functions are asked only about points of its support. */
export interface Family {
  readonly support: readonly [low: number, high: number];
  logDensity(x: number): number;
  cdf(x: number): number;
  draw(rng: Random): number;
}

/** Macroeconomists state a prior by its family, its mean and its standard deviation. */
export const FAMILIES = {
  normal: (mean: number, sd: number): Family => {
    const logConstant = -LOG_TWO_PI / 2 - Math.log(sd);
    return {
      support: [-Infinity, Infinity],
      logDensity: (x) => logConstant - ((x - mean) * (x - mean)) / (2 * sd * sd),
      cdf: (x) => normalCdf((x - mean) / sd),
      draw: (rng) => mean + sd * rng.normal(),
    };
  },
  gamma: (mean: number, sd: number): Family => {
    const [shape, rate] = [(mean / sd) ** 2, mean / sd ** 2];
    const logConstant = shape * Math.log(rate) - logGamma(shape);
    return {
      support: [0, Infinity],
      logDensity: (x) => logConstant + (shape - 1) * Math.log(x) - rate * x,
      cdf: (x) => chiSquareCdf(2 * rate * x, 2 * shape),
      draw: (rng) => rng.gamma(shape) / rate,
    };
  },
  beta: (mean: number, sd: number): Family => {
    const total = (mean * (1 - mean)) / sd ** 2 - 1;
    const [a, b] = [total * mean, total * (1 - mean)];
    const logConstant = total > 0 ? logGamma(total) - logGamma(a) - logGamma(b) : Number.NaN;
    return {
      support: [0, 1],
      logDensity: (x) => logConstant + (a - 1) * Math.log(x) + (b - 1) * Math.log(1 - x),
      cdf: (x) => betaCdf(x, a, b),
      draw: (rng) => 1 / (1 + rng.gamma(b) / rng.gamma(a)),
    };
  },
  "inverse-gamma": (mean: number, sd: number): Family => {
    const shape = 2 + (mean / sd) ** 2;
    return rootOfInverseGamma(1, shape, mean * (shape - 1));
  },
  /** A deviation whose square is inverse gamma. The moments are the deviation's. */
  "inverse-gamma-sd": (mean: number, sd: number): Family => {
    const scaleFor = (shape: number): number => (shape - 1) * (mean ** 2 + sd ** 2);
    const logMeanFor = (shape: number): number =>
      Math.log(scaleFor(shape)) / 2 + logGamma(shape - 0.5) - logGamma(shape);
    const shape = bisect((each) => logMeanFor(each) - Math.log(mean), 1, 2 + (mean / sd) ** 2);
    return rootOfInverseGamma(2, shape, scaleFor(shape));
  },
} as const;

export type FamilyName = keyof typeof FAMILIES;

/** The x whose `power` is inverse gamma. */
function rootOfInverseGamma(power: 1 | 2, shape: number, scale: number): Family {
  const logConstant = Math.log(power) + shape * Math.log(scale) - logGamma(shape);
  const raised = (x: number): number => (power === 1 ? x : x * x);
  return {
    support: [0, Infinity],
    logDensity: (x) => logConstant - (power * shape + 1) * Math.log(x) - scale / raised(x),
    cdf: (x) => chiSquareSurvival((2 * scale) / raised(x), 2 * shape),
    draw: (rng) => (scale / rng.gamma(shape)) ** (1 / power),
  };
}
