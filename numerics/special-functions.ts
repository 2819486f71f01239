import betaCdf from "@stdlib/math-base-special-betainc";
import betaQuantile from "@stdlib/math-base-special-betaincinv";
import erfc from "@stdlib/math-base-special-erfc";
import inverseErfc from "@stdlib/math-base-special-erfcinv";
import incompleteGamma from "@stdlib/math-base-special-gammainc";
import inverseIncompleteGamma from "@stdlib/math-base-special-gammaincinv";
import logGamma from "@stdlib/math-base-special-gammaln";

export { betaCdf, betaQuantile, logGamma };

export const LOG_TWO_PI = Math.log(2 * Math.PI);

export function normalCdf(x: number): number {
  return 0.5 * erfc(-x * Math.SQRT1_2);
}

/** Far below zero the distribution function underflows, and its asymptotic series is good to 1e-12. */
export function logNormalCdf(x: number): number {
  if (x > 9) return 0;
  if (x > -37) return Math.log(normalCdf(x));
  const small = 1 / (x * x);
  const series = 1 - small * (1 - 3 * small * (1 - 5 * small * (1 - 7 * small)));
  return Math.log(series / -x) - (x * x + LOG_TWO_PI) / 2;
}

export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * inverseErfc(2 * probability);
}

export function chiSquareCdf(x: number, degrees: number): number {
  return incompleteGamma(x / 2, degrees / 2);
}

/** One less the distribution function, with all its digits far into the tail. */
export function chiSquareSurvival(x: number, degrees: number): number {
  return incompleteGamma(x / 2, degrees / 2, true, true);
}

export function chiSquareQuantile(probability: number, degrees: number): number {
  return 2 * inverseIncompleteGamma(probability, degrees / 2);
}

export function studentCdf(x: number, degrees: number): number {
  const tail = 0.5 * betaCdf(degrees / (degrees + x * x), degrees / 2, 0.5);
  return x > 0 ? 1 - tail : tail;
}

export function studentQuantile(probability: number, degrees: number): number {
  const share = betaQuantile(2 * Math.min(probability, 1 - probability), degrees / 2, 0.5);
  return Math.sign(probability - 0.5) * Math.sqrt(degrees * (1 / share - 1));
}

/** The half-width, in standard errors, of a normal 95% interval. */
export const NORMAL_95 = 1.959963984540054;

/** log(1 + exp(x)), without overflow. */
export function softplus(x: number): number {
  return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
}

export function sigmoid(x: number): number {
  return 1 / (1 + Math.exp(-x));
}

/**
 * log(exp(z) K(z)), for the modified Bessel function of the second kind and z > 0. It is the trapezium rule on
 * ∫ exp(z (1 - cosh t)) cosh(order t) dt over t > 0, which converges geometrically.
 */
export function logScaledBesselK(order: number, z: number): number {
  const step = Math.min(0.2, 0.5 / Math.sqrt(Math.hypot(order, z)));
  let total = 0.5;
  for (let node = 1, term = 1; term > 1e-17 * total; node++) {
    term = Math.exp(-2 * z * Math.sinh((node * step) / 2) ** 2) * Math.cosh(order * node * step);
    total += term;
  }
  return Math.log(step * total);
}

/** Σ log count! */
export function logFactorials(counts: Float64Array): number {
  return counts.reduce((total, count) => total + logGamma(count + 1), 0);
}
