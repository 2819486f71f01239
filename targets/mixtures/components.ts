import { exponentials, logarithms } from "../../numerics/log-space.ts";
import { positions } from "../../numerics/spans.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";

/** Where a point keeps the parameters of a normal mixture: the means, the variances, and all weights but the last. */
export class Components {
  readonly count: number;
  readonly dimension: number;
  readonly means: readonly number[];
  /** One position if the components share their variance. */
  readonly variances: readonly number[];
  readonly weights: readonly number[];

  constructor(count: number, sharedVariance: boolean) {
    this.count = count;
    this.means = positions(count);
    this.variances = positions(sharedVariance ? 1 : count, count);
    this.weights = positions(count - 1, count + this.variances.length);
    this.dimension = 2 * count - 1 + this.variances.length;
  }

  variance(point: Float64Array, k: number): number {
    return point[this.variances[k % this.variances.length]];
  }

  weight(point: Float64Array, k: number): number {
    return k < this.weights.length ? point[this.weights[k]] : this.weights.reduce((rest, at) => rest - point[at], 1);
  }
}

/** How much each component contributes to the density of each observation, at the point last given to `update`. */
export class Contributions {
  /** One observation a row, scaled so that the largest of the row is 1. */
  readonly shares: Float64Array;
  /** The sums of those rows. */
  readonly totals: Float64Array;
  readonly #logScales: Float64Array;
  readonly #components: Components;
  readonly #observations: Float64Array;

  constructor(components: Components, observations: Float64Array) {
    this.shares = new Float64Array(observations.length * components.count);
    this.totals = new Float64Array(observations.length);
    this.#logScales = new Float64Array(observations.length);
    this.#components = components;
    this.#observations = observations;
  }

  update(point: Float64Array): void {
    const { shares, totals } = this;
    const [components, observations, logScales] = [this.#components, this.#observations, this.#logScales];
    const { count } = components;
    for (let k = 0; k < count; k++) {
      const variance = components.variance(point, k);
      const logPeak = Math.log(components.weight(point, k)) - 0.5 * (LOG_TWO_PI + Math.log(variance));
      const curvature = 0.5 / variance;
      for (let t = 0; t < observations.length; t++) {
        const residual = observations[t] - point[k];
        const term = logPeak - curvature * residual * residual;
        shares[t * count + k] = term;
        if (k === 0 || term > logScales[t]) logScales[t] = term;
      }
    }
    for (let t = 0, at = 0; t < totals.length; t++) for (let k = 0; k < count; k++) shares[at++] -= logScales[t];
    exponentials(shares, 0, shares);
    for (let t = 0, at = 0; t < totals.length; t++) {
      let total = 0;
      for (let k = 0; k < count; k++) total += shares[at++];
      totals[t] = total;
    }
  }

  logLikelihood(point: Float64Array): number {
    this.update(point);
    return sum(this.#logScales) + sum(logarithms(this.totals, this.totals));
  }
}
