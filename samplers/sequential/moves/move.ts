import { z } from "zod";
import { ADAPTIVE_COST, adaptiveMove, adaptiveOptions } from "./adaptive.ts";
import { blockedWalk, blockedWalkOptions } from "./blocked-walk.ts";
import type { Kernel, Tuner } from "./kernel.ts";
import { unadjustedMove, unadjustedOptions } from "./unadjusted.ts";

export const moveOption = z.discriminatedUnion("use", [
  adaptiveOptions,
  blockedWalkOptions,
  z.strictObject({ use: z.literal("exact") }).describe("Independent draws at each temperature: perfect mixing"),
  unadjustedOptions,
]);

type MoveChoice = z.output<typeof moveOption>;

const exactKernel: Kernel = {
  cost: 1,
  sweep(cloud, _, rng) {
    if (!cloud.leg.sample) throw new Error("This path has no exact draws.");
    cloud.place(cloud.leg.sample(rng, cloud.count, cloud.temperature));
    return 1;
  },
};

export function tunerFor(choice: MoveChoice, dimension: number): Tuner {
  if (choice.use === "adaptive") return adaptiveMove(choice, dimension);
  if (choice.use === "random-walk") return blockedWalk(choice, dimension);
  return choice.use === "exact" ? { kernelFor: () => exactKernel } : unadjustedMove(choice);
}

/** The cost of its kernels, before any has been fitted. */
export function sweepCost(choice: MoveChoice): number {
  if (choice.use === "adaptive") return ADAPTIVE_COST;
  return choice.use === "random-walk" ? choice.blocks : 1;
}

/** Moves that accept every proposal gain nothing from a second sweep. */
export function defaultSweeps({ use }: MoveChoice): number | undefined {
  return use === "exact" || use === "unadjusted" ? 1 : undefined;
}
