import { Failure } from "../../errors/failure.ts";
import { fromColumns, type Matrix, plus } from "../../numerics/linear-algebra/matrix.ts";
import { apply, dot } from "../../numerics/linear-algebra/vector.ts";
import { varianceOfMean } from "../../numerics/statistics/autocorrelation.ts";
import { neweyWest } from "../../numerics/statistics/newey-west.ts";
import { type Factor, normalise } from "../log-mean.ts";
import { type Autocorrelation, type BridgeSample, varianceAlongChain } from "./bridge-sample.ts";

/** The geometric bridge at several exponents, all from one sample (He 2024, equation 3). */
export class GeometricGrid {
  readonly estimates: Float64Array;
  readonly #sample: BridgeSample;
  /** The terms of the numerators and of the denominators over their means, one exponent a column. */
  readonly #above: Matrix;
  readonly #below: Matrix;

  constructor(sample: BridgeSample, exponents: readonly number[]) {
    const above = exponents.map((exponent) => normalise(powers(sample.atProposal, exponent)));
    const below = exponents.map((exponent) => normalise(powers(sample.atPosterior, exponent - 1)));
    this.estimates = Float64Array.from(above, ({ logMean }, index) => logMean - below[index].logMean);
    if (!this.estimates.every(Number.isFinite))
      throw new Failure("not-finite", "The draws of the proposal and of the posterior have no support in common.");
    this.#sample = sample;
    this.#above = fromColumns(above.map(({ shares }) => shares));
    this.#below = fromColumns(below.map(({ shares }) => shares));
  }

  /** Of the estimates, by the delta method (lemma 2.1). */
  covariance(): Matrix {
    return plus(neweyWest(this.#above), neweyWest(this.#below, this.#sample.draws));
  }

  /** The weights sum to one. They may be large and of both signs, so the estimates are taken about the first. */
  combine(weights: Float64Array, rule: Autocorrelation): Factor {
    const [first] = this.estimates;
    const variance =
      varianceOfMean(apply(this.#above, weights)) +
      varianceAlongChain(apply(this.#below, weights), this.#sample.draws, rule);
    const differences = this.estimates.map((estimate) => estimate - first);
    return { value: first + dot(weights, differences), stdError: Math.sqrt(variance) };
  }
}

/** A point outside the other density's support counts as zero even at the power 0, which keeps the identity exact. */
function powers(logRatios: Float64Array, power: number): Float64Array {
  const terms = new Float64Array(logRatios.length);
  for (let i = 0; i < terms.length; i++)
    terms[i] = Math.abs(logRatios[i]) === Infinity ? -Infinity : power * logRatios[i];
  return terms;
}
