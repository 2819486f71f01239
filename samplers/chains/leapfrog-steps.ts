import { z } from "zod";
import type { Random } from "../../numerics/random/random.ts";
import { count } from "../../targets/definition.ts";

/** A number of leapfrog steps, or the least and the most, between which it is uniform. */
export const leapfrogStepsOption = z.union([
  count,
  z.tuple([count, count]).refine(([least, most]) => least <= most, "Expected [least, most]."),
]);

type Steps = z.output<typeof leapfrogStepsOption>;

export function drawSteps(steps: Steps, rng: Random): number {
  return typeof steps === "number" ? steps : steps[0] + rng.integer(steps[1] - steps[0] + 1);
}

/** The mean evaluations of a path: a gradient a step, and one density. */
export function pathCost(steps: Steps): number {
  return 1 + (typeof steps === "number" ? steps : (steps[0] + steps[1]) / 2);
}
