import { Failure } from "../../errors/failure.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { ChainState, CoupledKernel } from "./kernel.ts";

/** The first and last steps of the average: k and m in the literature. */
export interface Lengths {
  readonly warmUp: number;
  readonly iterations: number;
}

interface Replicate {
  readonly value: readonly number[];
  readonly meetingTime: number;
  /** Of single chains. */
  readonly steps: number;
}

/**
 * An average along one chain, corrected by its differences from a second that lags a step behind, until they meet. Its
 * mean is the stationary mean of the integrand from any start (Jacob, O'Leary and Atchadé 2020; equation 6 of Rischard,
 * Jacob and Pillai 2018). Cutting a run short would bring the bias back, so chains still apart at `mostSteps` are a failure.
 */
export function unbiasedAverage(
  kernel: CoupledKernel,
  integrand: (state: ChainState) => ArrayLike<number>,
  { warmUp, iterations, mostSteps }: Lengths & { readonly mostSteps: number },
  rng: Random,
): Replicate {
  const span = iterations - warmUp + 1;
  const totals: number[] = [];
  const count = (state: ChainState, times: number): void => {
    const values = integrand(state);
    for (let j = 0; j < values.length; j++) totals[j] = (totals[j] ?? 0) + times * values[j];
  };

  let [leader, follower] = [kernel.start(rng), kernel.start(rng)];
  if (warmUp === 0) count(leader, 1);
  leader = kernel.step(leader, rng);
  let step = 1;
  for (; leader !== follower; step++) {
    if (step >= mostSteps)
      throw new Failure("not-converged", `The coupled chains had not met after ${mostSteps} steps.`);
    if (step >= warmUp && step <= iterations) count(leader, 1);
    if (step > warmUp) {
      count(leader, Math.min(span, step - warmUp));
      count(follower, -Math.min(span, step - warmUp));
    }
    [leader, follower] = kernel.stepTogether(leader, follower, rng);
  }
  const meetingTime = step;
  for (; step <= iterations; step++) {
    if (step >= warmUp) count(leader, 1);
    if (step < iterations) leader = kernel.step(leader, rng);
  }
  return { value: totals.map((total) => total / span), meetingTime, steps: stepsTaken(meetingTime, iterations) };
}

export function stepsTaken(meetingTime: number, iterations: number): number {
  return meetingTime - 1 + Math.max(meetingTime, iterations);
}

export function drawMeetingTime(kernel: CoupledKernel, mostSteps: number, rng: Random): number {
  return unbiasedAverage(kernel, () => [], { warmUp: 0, iterations: 0, mostSteps }, rng).meetingTime;
}
