import { type Dependence, varianceOfMean } from "../../numerics/statistics/autocorrelation.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import type { Diagnostics, Estimate, Vector } from "../estimate.ts";

/** The numbers whose mean is an estimate, and any coefficients that were fitted to make them. */
export interface Terms extends Dependence {
  readonly terms: Float64Array;
  readonly coefficients?: Diagnostics;
}

/**
 * Estimates each coordinate of each quantity by the mean of its terms, which are made one coordinate at a time. The
 * coefficients, averaged over a quantity's coordinates, become diagnostics such as `mean.c1`. Terms may have chains of
 * their own, in place of those of `dependence`.
 */
export function averages(
  quantities: readonly string[],
  dependence: Dependence,
  termsOf: (quantity: string) => Iterable<Terms>,
): Estimate {
  const estimates: Record<string, Vector> = {};
  const diagnostics: Record<string, number> = {};
  for (const quantity of quantities) {
    const coordinates = Array.from(termsOf(quantity), ({ terms, coefficients, chains = dependence.chains }) => ({
      value: mean(terms),
      stdError: Math.sqrt(varianceOfMean(terms, { chains })),
      coefficients,
    }));
    estimates[quantity] = {
      value: coordinates.map(({ value }) => value),
      stdError: coordinates.map(({ stdError }) => stdError),
    };
    for (const [name, value] of Object.entries(meanCoefficients(coordinates)))
      diagnostics[`${quantity}.${name}`] = value;
  }
  return { ...estimates, diagnostics };
}

export function meanCoefficients(fits: readonly Pick<Terms, "coefficients">[]): Diagnostics {
  const all = fits.map(({ coefficients = {} }) => coefficients);
  return Object.fromEntries(Object.keys(all[0]).map((name) => [name, mean(all.map((each) => each[name]))]));
}
