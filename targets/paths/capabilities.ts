import type { Random } from "../../numerics/random/random.ts";

/** A distribution in a Gibbs sweep. Those that can stand at one place in a sweep have densities on one measure. */
export interface Conditional<Value> {
  draw(rng: Random): Value;
  logDensity(value: Value): number;
}

/** How a sweep gets all its random numbers. The caller may then tie them to those of another chain. */
export type Draw = <Value>(conditional: Conditional<Value>) => Value;

/** A Gibbs sampler at one temperature of a path. */
export interface PathSampler {
  start(rng: Random): Float64Array;
  /** The next point, at the cost of one density. It asks for the same kinds of draw in the same order from any point. */
  sweep(point: Float64Array, draw: Draw): Float64Array;
  /** The derivative of the unnormalised log density in the temperature. */
  slope(point: Float64Array): number;
}

/** From the posterior without the held-out observations, at temperature 0, to that of all the data at 1. */
export interface GibbsPath {
  /** The constant log likelihood that the held-out observations have at temperature 0. */
  readonly logStart: number;
  at(temperature: number): PathSampler;
}

/** A path that is not geometric, from the prior at temperature 0 to the prior times the likelihood at 1. */
export interface OwnPath {
  /** It costs one density. */
  at(temperature: number, point: Float64Array): { logDensity: number; slope: number };
}

declare module "../contract.ts" {
  interface Capabilities {
    /** The predictors of the held-out observations are multiplied by the temperature. */
    readonly covariateScaling: (heldOut: readonly number[]) => GibbsPath;
    /** Their likelihood is raised to the power of the temperature. */
    readonly validationTempering: (heldOut: readonly number[]) => GibbsPath;
    /** The expected sum of squared differences between those responses and new ones drawn at the point. */
    readonly squaredError: (heldOut: readonly number[]) => (point: Float64Array) => number;
    readonly ownPath: OwnPath;
  }
}
