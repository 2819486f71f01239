import { sum } from "../../numerics/statistics/moments.ts";
import type { Selection } from "../../samplers/sequential/selection.ts";
import type { LogNormaliser } from "./normal-path.ts";

/** For each step, the χ² divergence of the new density from the old: the relative variance of one increment. */
export function divergences(logNormaliser: LogNormaliser, temperatures: readonly number[]): number[] {
  return temperatures.slice(1).map((to, step) => {
    const from = temperatures[step];
    return Math.expm1(logNormaliser(2 * to - from) + logNormaliser(from) - 2 * logNormaliser(to));
  });
}

/**
 * The limit of particles × the variance of log Z, with exact moves and multinomial resampling at every step or at none
 * (Nguyen 2014, equations 2.19, 2.23 and 2.27). Equation 2.23 also resamples the first, equally weighted, particles,
 * which this sampler does not, and so has the first divergence twice.
 */
export function predictedVariance(steps: readonly number[], resample: Selection["resample"]): number {
  if (resample === "never") return Math.expm1(sum(steps.map(Math.log1p)));
  if (resample === "before") return sum(steps);
  return sum(steps.map((divergence, step) => (step === 0 ? divergence : (2 + steps[step - 1]) * divergence)));
}
