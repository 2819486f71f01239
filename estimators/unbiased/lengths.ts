import type { Random } from "../../numerics/random/random.ts";
import { maximum, mean, sum } from "../../numerics/statistics/moments.ts";
import { quantileOfSorted, sorted } from "../../numerics/statistics/quantiles.ts";
import type { CoupledKernel } from "../../samplers/coupled/kernel.ts";
import { drawMeetingTime, type Lengths, stepsTaken } from "../../samplers/coupled/unbiased-average.ts";
import type { CouplingOptions } from "./options.ts";

export interface Tuning extends Lengths {
  readonly meanMeetingTime: number;
  /** The 99% quantile. */
  readonly slowMeetingTime: number;
  /** What a replicate is expected to take, and what the pilots took. */
  readonly steps: number;
  readonly pilotSteps: number;
}

const MOST_PILOTS = 100;
const FEWEST_PILOTS = 10;
/** Under a budget, each pilot must be earned by this many steps. */
const STEPS_A_PILOT = 500;

/**
 * Lengths for each of several kernels, from pilots' meeting times. Kernels that meet sooner run for longer, so that all
 * cost alike (Rischard, Jacob and Pillai 2018, equation 11). A kernel may be drawn afresh for each pilot.
 */
export function tuneLengths(
  kernels: readonly (() => CoupledKernel)[],
  options: CouplingOptions,
  rng: Random,
): Tuning[] {
  const affordable = Math.floor((options.evaluations ?? Infinity) / (STEPS_A_PILOT * kernels.length));
  const { pilots = Math.min(MOST_PILOTS, Math.max(FEWEST_PILOTS, affordable)), caution, mostSteps } = options;
  const trials = kernels.map((kernel) => {
    const times = sorted(Array.from({ length: pilots }, () => drawMeetingTime(kernel(), mostSteps, rng)));
    const slowMeetingTime = quantileOfSorted(times, 0.99);
    const warmUp = options.warmUp ?? Math.ceil(caution * slowMeetingTime);
    return { times, warmUp, slowMeetingTime, meanMeetingTime: mean(times) };
  });
  const longest = 5 * maximum(trials.map(({ warmUp }) => warmUp));
  const slowest = maximum(trials.map(({ meanMeetingTime }) => meanMeetingTime));
  return trials.map(({ times, ...trial }) => {
    const iterations = options.iterations ?? longest + Math.floor(slowest - trial.meanMeetingTime);
    const steps = mean(times.map((time) => stepsTaken(time, iterations)));
    return { ...trial, iterations, steps, pilotSteps: sum(times.map((time) => stepsTaken(time, 0))) };
  });
}
