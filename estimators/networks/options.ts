import { z } from "zod";
import { count, countFromZero } from "../../targets/definition.ts";

/** A step is cheap, and says little that the one before did not. */
export const STEPS_A_DRAW = 50;

export const stepsOption = count
  .optional()
  .describe(`The steps of the chain; by default ${STEPS_A_DRAW} for each of the sampler's draws`);

export const unitFactorOption = z
  .boolean()
  .default(false)
  .describe("Jump as the paper does, as if a network of H units had prior weight 1 / H!. `share` is corrected for it");

export const warmUpOption = countFromZero
  .optional()
  .describe("The further steps that come first and tune the moves; by default a tenth of `draws`");

export function warmUpFor(draws: number, warmUp: number | undefined): number {
  return warmUp ?? Math.ceil(draws / 10);
}

/** The `draws` that, with their warm-up, cost this much. */
export function drawsWithin(evaluations: number, warmUp: number | undefined): number {
  return Math.max(1, Math.floor(warmUp === undefined ? evaluations / 1.1 : evaluations - warmUp));
}
