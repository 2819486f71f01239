import { z } from "zod";
import { InputError } from "../../errors/input-error.ts";
import { reusableBuffer } from "../../numerics/density.ts";
import { logNormalSample } from "../../numerics/distributions/univariate.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { exponentials, logarithms } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { logFactorials, logGamma } from "../../numerics/special-functions.ts";

/** One log likelihood for each row of linear predictors, with that row's squared dispersion. */
type Likelihood = (predictors: Matrix, dispersions: Float64Array, out: Float64Array) => void;

export interface Family {
  readonly hasDispersion: boolean;
  /** The inverse of the link. */
  mean(predictor: number): number;
  draw(mean: number, dispersion: number, rng: Random): number;
  likelihood(response: Float64Array): Likelihood;
}

export const familyOption = z.enum(["normal", "laplace", "poisson", "negative-binomial"]).default("normal");

/** The squared dispersion is the variance of the first two, and the square of the negative binomial's size. */
export const FAMILIES: Record<z.output<typeof familyOption>, Family> = {
  normal: {
    hasDispersion: true,
    mean: (predictor) => predictor,
    draw: (mean, variance, rng) => mean + Math.sqrt(variance) * rng.normal(),
    likelihood:
      (response) =>
      ({ columns, values }, variances, out) => {
        for (let i = 0, at = 0; i < out.length; i++) {
          let squares = 0;
          for (let j = 0; j < columns; j++) squares += (response[j] - values[at++]) ** 2;
          out[i] = logNormalSample(columns, squares, variances[i]);
        }
      },
  },
  laplace: {
    hasDispersion: true,
    mean: (predictor) => predictor,
    draw: (mean, variance, rng) => mean + Math.sqrt(variance / 2) * (rng.exponential() - rng.exponential()),
    likelihood:
      (response) =>
      ({ columns, values }, variances, out) => {
        for (let i = 0, at = 0; i < out.length; i++) {
          let distance = 0;
          for (let j = 0; j < columns; j++) distance += Math.abs(response[j] - values[at++]);
          const scale = Math.sqrt(variances[i] / 2);
          out[i] = -columns * Math.log(2 * scale) - distance / scale;
        }
      },
  },
  poisson: {
    hasDispersion: false,
    mean: Math.exp,
    draw: (mean, _, rng) => drawPoisson(mean, rng),
    likelihood(response) {
      const constant = logFactorials(asCounts(response));
      const buffer = reusableBuffer();
      return ({ columns, values }, _, out) => {
        const rates = exponentials(values, 0, buffer(values.length));
        for (let i = 0, at = 0; i < out.length; i++) {
          let total = -constant;
          for (let j = 0; j < columns; j++, at++) total += response[j] * values[at] - rates[at];
          out[i] = total;
        }
      };
    },
  },
  "negative-binomial": {
    hasDispersion: true,
    mean: Math.exp,
    draw(mean, squaredSize, rng) {
      const size = Math.sqrt(squaredSize);
      return drawPoisson((mean * rng.gamma(size)) / size, rng);
    },
    likelihood: negativeBinomialLikelihood,
  },
};

function negativeBinomialLikelihood(response: Float64Array): Likelihood {
  const constant = logFactorials(asCounts(response));
  const tallies = [...new Set(response)].map((count) => [count, response.filter((each) => each === count).length]);
  const buffer = reusableBuffer();
  return ({ columns, values }, squaredSizes, out) => {
    const sizes = squaredSizes.map(Math.sqrt);
    const totals = exponentials(values, 0, buffer(values.length));
    for (let i = 0, at = 0; i < out.length; i++) for (let j = 0; j < columns; j++) totals[at++] += sizes[i];
    const logTotals = logarithms(totals, totals);
    for (let i = 0, at = 0; i < out.length; i++) {
      const size = sizes[i];
      let total = columns * (size * Math.log(size) - logGamma(size)) - constant;
      for (const [count, times] of tallies) total += times * logGamma(size + count);
      for (let j = 0; j < columns; j++, at++) {
        // Where the mean overflows, the size is nothing beside it.
        const logTotal = logTotals[at] < Infinity ? logTotals[at] : values[at];
        total += response[j] * (values[at] - logTotal) - size * logTotal;
      }
      out[i] = total;
    }
  };
}

function asCounts(counts: Float64Array): Float64Array {
  const wrong = counts.findIndex((count) => !(Number.isInteger(count) && count >= 0));
  if (wrong >= 0) throw new InputError(`Response ${wrong + 1} is ${counts[wrong]}, but must be a count.`);
  return counts;
}

const LARGEST_RATE = 1e7;

/** The arrivals of a unit process before time `rate`. */
function drawPoisson(rate: number, rng: Random): number {
  if (!(rate <= LARGEST_RATE)) throw new InputError(`A mean of ${rate} is too large to simulate counts from.`);
  let count = 0;
  for (let time = rng.exponential(); time < rate; time += rng.exponential()) count++;
  return count;
}
