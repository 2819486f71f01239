import { z } from "zod";
import { constrainedPoints } from "../../numerics/bijection.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { add } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { leapfrogStepsOption } from "../../samplers/chains/leapfrog-steps.ts";
import { fixedScheduleOption, temperaturesFrom } from "../../samplers/sequential/schedule.ts";
import { count, positive } from "../../targets/definition.ts";
import { meanWeight } from "../boltzmann/annealing.ts";
import type { Diagnostics, Estimate } from "../estimate.ts";
import type { Path } from "./path.ts";

export const hamiltonianOptions = z.strictObject({
  particles: count.default(50).describe("The annealing runs. One alone gives no standard error"),
  start: z
    .enum(["ep", "prior"])
    .optional()
    .describe("Where the path starts: by default at expectation propagation's normal, if the target allows it"),
  schedule: fixedScheduleOption
    .default({ use: "exponential", intervals: 200, rate: 6 })
    .describe("The temperatures, with one Hamiltonian proposal at each"),
  stepSize: z
    .union([
      positive,
      z.tuple([positive, positive]).refine(([least, most]) => least <= most, "Expected [least, most]."),
    ])
    .default([0.02, 0.2])
    .describe("Of a leapfrog step, or a range over which its log is uniform. A range frees a chain where it is stiff"),
  leapfrogSteps: leapfrogStepsOption.default(10).describe("The steps of a proposal, or a range to draw them from"),
});

export type HamiltonianOptions = z.output<typeof hamiltonianOptions>;

export function drawStepSize(size: HamiltonianOptions["stepSize"], rng: Random): number {
  return typeof size === "number" ? size : size[0] * (size[1] / size[0]) ** rng.uniform();
}

/** Weak data, on which a few temperatures are enough. */
export const EXAMPLE_TARGET = {
  use: "gaussian-process-classification",
  data: { inline: { x: [0, 1], y: [1, 0] } },
  logAmplitude: -0.5,
};

/** Chains in free coordinates, one a row, with the log of the path's end over its start at each. */
export interface Chains {
  readonly points: Matrix;
  readonly logRatios: Float64Array;
}

/** Leaves the path's density at this temperature invariant. It may overwrite the chains. */
export type Transition = (chains: Chains, temperature: number) => Chains & { readonly acceptance: number };

const LATE_SHARE = 0.1;

/** Annealed importance sampling (Neal 2001). The mean weight is unbiased for Z. */
export function annealAlong(
  path: Path,
  transition: Transition,
  { particles, schedule }: Pick<HamiltonianOptions, "particles" | "schedule">,
  rng: Random,
): Estimate {
  const temperatures = temperaturesFrom(schedule);
  const acceptances: number[] = [];
  let chains = chainsAt(path, path.sample(rng, particles));
  let logWeights: Float64Array = new Float64Array(particles);
  for (let step = 1; step < temperatures.length; step++) {
    if (step > 1) {
      const moved = transition(chains, temperatures[step - 1]);
      acceptances.push(moved.acceptance);
      chains = moved;
    }
    logWeights = add(logWeights, chains.logRatios, temperatures[step] - temperatures[step - 1]);
  }
  return {
    logZ: particles > 1 ? meanWeight(logWeights) : logWeights[0],
    diagnostics: { meanLogWeight: mean(logWeights), ...acceptanceDiagnostics(acceptances) },
  };
}

/** Chains stall where the likelihood bites, and the easy temperatures before that would hide it in the mean of all. */
function acceptanceDiagnostics(acceptances: readonly number[]): Diagnostics {
  if (acceptances.length === 0) return {};
  const late = acceptances.slice(-Math.ceil(LATE_SHARE * acceptances.length));
  return { acceptance: mean(acceptances), lateAcceptance: mean(late) };
}

function chainsAt({ bijection, density }: Path, free: Matrix): Chains {
  const [logRatios, unused] = [new Float64Array(free.rows), new Float64Array(free.rows)];
  density(0)(constrainedPoints(free, bijection), unused, logRatios);
  return { points: free, logRatios };
}
