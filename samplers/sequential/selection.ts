import { z } from "zod";
import { RESAMPLING_SCHEMES } from "../../numerics/random/resampling.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { effectiveCount } from "../../numerics/statistics/weighted-moments.ts";
import type { ParticleWeights } from "./particle-weights.ts";

export const selectionOptions = z.strictObject({
  resample: z
    .enum(["before", "after", "never"])
    .default("before")
    .describe("Whether particles are resampled before they move, after it, or never"),
  threshold: z
    .number()
    .gt(0)
    .max(1)
    .default(0.5)
    .describe("Resample when the effective size is below this share of the particles; at 1, always"),
  effectiveSize: z
    .enum(["squares", "largest"])
    .default("squares")
    .describe("The effective size is 1 over the sum of the squared normalised weights, or 1 over the largest"),
  resampling: z
    .enum(RESAMPLING_SCHEMES)
    .default("multinomial")
    .describe("The resampling scheme. Only multinomial gives a standard error"),
});

export type Selection = z.output<typeof selectionOptions>;

export function isDegenerate({ shares, count }: ParticleWeights, { threshold, effectiveSize }: Selection): boolean {
  const size = effectiveSize === "squares" ? effectiveCount(shares) : 1 / maximum(shares);
  return threshold === 1 || size < threshold * count;
}
