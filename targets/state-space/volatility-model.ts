import { reusableBuffer } from "../../numerics/density.ts";
import { InverseGamma, logNormalSample, Normal } from "../../numerics/distributions/univariate.ts";
import { exponentials, logarithms } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { LOG_TWO_PI, logGamma, sigmoid, softplus } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";

export interface VolatilityPrior {
  readonly coefficientVariance: number;
  readonly levelVariance: number;
  readonly persistence: readonly [number, number];
  readonly stepVariance: number;
  readonly degrees: { readonly shape: number; readonly scale: number };
}

/**
 * The pieces of a regression whose log noise variance z is a stationary autoregression. A point holds the coefficients,
 * the level of z, log((1 + ρ) / (1 - ρ)), the log variance of z's steps, the log degrees of freedom if any, and then z.
 */
export class VolatilityModel {
  readonly prior: VolatilityPrior;
  readonly isStudent: boolean;
  // Positions in a point. `level` is also the number of coefficients, and `states` that of the parameters.
  readonly level: number;
  readonly persistence: number;
  readonly step: number;
  readonly degrees: number;
  readonly states: number;
  readonly #logBeta: number;
  readonly #buffer = reusableBuffer();

  constructor(coefficients: number, isStudent: boolean, prior: VolatilityPrior) {
    this.prior = prior;
    this.isStudent = isStudent;
    [this.level, this.persistence, this.step, this.degrees] = [0, 1, 2, 3].map((offset) => coefficients + offset);
    this.states = this.degrees + Number(isStudent);
    const [alpha, beta] = prior.persistence;
    this.#logBeta = logGamma(alpha) + logGamma(beta) - logGamma(alpha + beta);
  }

  /** With the Jacobians. That of the steps counts both signs of their deviation, whose prior is a centred normal. */
  logParameterPrior(point: Float64Array): number {
    const { coefficientVariance, levelVariance, persistence, stepVariance, degrees } = this.prior;
    let squares = 0;
    for (let j = 0; j < this.level; j++) squares += point[j] * point[j];
    const [logOdds, logStep, logDegrees] = [point[this.persistence], point[this.step], point[this.degrees]];
    return (
      logNormalSample(this.level, squares, coefficientVariance) +
      new Normal(0, levelVariance).logDensity(point[this.level]) -
      (persistence[0] * softplus(-logOdds) + persistence[1] * softplus(logOdds) + this.#logBeta) -
      0.5 * (LOG_TWO_PI + Math.log(stepVariance) + Math.exp(logStep) / stepVariance - logStep) +
      (this.isStudent
        ? new InverseGamma(degrees.shape, degrees.scale).logDensity(Math.exp(logDegrees)) + logDegrees
        : 0)
    );
  }

  logStatePrior(point: Float64Array): number {
    const [level, logOdds, logStep] = [point[this.level], point[this.persistence], point[this.step]];
    const [persistence, stationary] = [Math.tanh(logOdds / 2), 4 * sigmoid(logOdds) * sigmoid(-logOdds)];
    let squares = stationary * (point[this.states] - level) ** 2;
    for (let t = this.states + 1; t < point.length; t++) {
      const innovation = point[t] - level - persistence * (point[t - 1] - level);
      squares += innovation * innovation;
    }
    const rows = point.length - this.states;
    return 0.5 * (Math.log(stationary) - rows * (LOG_TWO_PI + logStep) - squares * Math.exp(-logStep));
  }

  /** From the squared residuals. `slopes` takes the derivative by each state. */
  logLikelihood(point: Float64Array, squares: Float64Array, slopes?: Float64Array): number {
    const degrees = Math.exp(point[this.degrees]);
    const terms = this.#buffer(squares.length);
    let total = 0;
    for (let t = 0; t < terms.length; t++) {
      total += point[this.states + t];
      terms[t] = -point[this.states + t];
    }
    exponentials(terms, 0, terms);
    for (let t = 0; t < terms.length; t++) {
      const scaled = squares[t] * terms[t];
      if (slopes) slopes[t] = 0.5 * ((this.isStudent ? (degrees + 1) / (degrees / scaled + 1) : scaled) - 1);
      terms[t] = this.isStudent ? 1 + scaled / degrees : scaled;
    }
    total += this.isStudent ? (degrees + 1) * sum(logarithms(terms, terms)) : sum(terms);
    const constant = this.isStudent
      ? logGamma((degrees + 1) / 2) - logGamma(degrees / 2) - Math.log(degrees * Math.PI) / 2
      : -LOG_TWO_PI / 2;
    return squares.length * constant - total / 2;
  }

  drawPrior(point: Float64Array, rng: Random): Float64Array {
    const { coefficientVariance, levelVariance, persistence, stepVariance, degrees } = this.prior;
    for (let j = 0; j < this.level; j++) point[j] = Math.sqrt(coefficientVariance) * rng.normal();
    point[this.level] = Math.sqrt(levelVariance) * rng.normal();
    point[this.persistence] = Math.log(rng.gamma(persistence[0]) / rng.gamma(persistence[1]));
    point[this.step] = Math.log(stepVariance * rng.normal() ** 2);
    if (this.isStudent) point[this.degrees] = Math.log(degrees.scale / rng.gamma(degrees.shape));
    return this.drawStates(point, rng);
  }

  /** From their prior, given the parameters. */
  drawStates(point: Float64Array, rng: Random): Float64Array {
    const [persistence, deviation] = [Math.tanh(point[this.persistence] / 2), Math.exp(point[this.step] / 2)];
    let excess = (deviation * rng.normal()) / Math.sqrt(1 - persistence ** 2);
    for (let t = this.states; t < point.length; t++) {
      point[t] = point[this.level] + excess;
      excess = persistence * excess + deviation * rng.normal();
    }
    return point;
  }

  /** The factor by which Student noise multiplies a precision, given a squared residual over its variance, if any. */
  drawMixing(point: Float64Array, rng: Random, scaledSquare?: number): number {
    if (!this.isStudent) return 1;
    const degrees = Math.exp(point[this.degrees]);
    return rng.gamma((degrees + Number(scaledSquare !== undefined)) / 2) / ((degrees + (scaledSquare ?? 0)) / 2);
  }
}
