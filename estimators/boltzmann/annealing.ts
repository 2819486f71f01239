import { z } from "zod";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { NORMAL_95, softplus } from "../../numerics/special-functions.ts";
import { mean, sum, variance } from "../../numerics/statistics/moments.ts";
import { fixedScheduleOption, temperaturesFrom } from "../../samplers/sequential/schedule.ts";
import { annealingPasses, type Machine } from "../../targets/boltzmann/machine.ts";
import type { Parameters } from "../../targets/boltzmann/parameters.ts";
import { count } from "../../targets/definition.ts";
import type { Diagnostics, Scalar } from "../estimate.ts";
import { type Factor, logMean } from "../log-mean.ts";
import { baseRateMachine, drawIndependent } from "./base-rate.ts";

export const annealingOptions = z.strictObject({
  particles: count.min(2).default(100).describe("The annealing runs"),
  schedule: fixedScheduleOption
    .default({ use: "piecewise", temperatures: [0, 0.5, 0.9, 1], intervals: [500, 4000, 10_000] })
    .describe("The temperatures, with one Gibbs sweep at each"),
});

type Annealing = z.output<typeof annealingOptions>;

/** The evaluations of one run, for each machine with hidden units on its path. */
export function runCost({ schedule }: Annealing): number {
  return annealingPasses(temperaturesFrom(schedule).length - 1) / 2;
}

export function particlesWithin(evaluations: number, costEach: number): number {
  return Math.max(2, Math.floor(evaluations / costEach));
}

/** Log weights whose mean weight is unbiased for Z(to) / Z(from), if `starts` are draws from `from`. */
export function ratioLogWeights(
  from: Parameters,
  to: Machine,
  starts: Matrix,
  { schedule }: Annealing,
  rng: Random,
): Float64Array {
  // At each end of the path the other machine's hidden units are free, and each of them doubles the sum there.
  const idle = (to.hiddenBias.length - from.hiddenBias.length) * Math.LN2;
  return to.annealFrom(from, starts, temperaturesFrom(schedule), rng).map((logWeight) => logWeight + idle);
}

/** The same for Z itself, from independent visible units with the log odds `baseBias` (equation 18). */
export function partitionLogWeights(
  machine: Machine,
  baseBias: Float64Array,
  annealing: Annealing,
  rng: Random,
): Float64Array {
  const baseLogZ = sum(baseBias.map(softplus));
  const starts = drawIndependent(baseBias, annealing.particles, rng);
  return ratioLogWeights(baseRateMachine(baseBias), machine, starts, annealing, rng).map(
    (logWeight) => logWeight + baseLogZ,
  );
}

/** Equations 11 and 12. The interval is normal on the scale of Z, so it may have no lower end. */
export function meanWeight(logWeights: Float64Array): Scalar & Factor {
  const estimate = logMean(logWeights);
  return { ...estimate, interval: [errorBar(estimate, -NORMAL_95), errorBar(estimate, NORMAL_95)] };
}

/** The spread of the weights, log(Z ± σ), log(Z ± 3σ) and log(1 ± 3σ / Z). The log of a negative is -Infinity. */
export function weightDiagnostics(logWeights: Float64Array): Diagnostics {
  const estimate = logMean(logWeights);
  return {
    meanLogWeight: mean(logWeights),
    varianceOfLogWeights: variance(logWeights),
    threeErrorsBelow: errorBar(estimate, -3),
    oneErrorBelow: errorBar(estimate, -1),
    oneErrorAbove: errorBar(estimate, 1),
    threeErrorsAbove: errorBar(estimate, 3),
    offsetBelow: errorBar(estimate, -3) - estimate.value,
    offsetAbove: errorBar(estimate, 3) - estimate.value,
  };
}

function errorBar({ value, stdError }: Factor, errors: number): number {
  return value + Math.log1p(Math.max(errors * stdError, -1));
}
