import { z } from "zod";
import { RESAMPLING_SCHEMES } from "../../numerics/random/resampling.ts";
import { particlesOption } from "../../samplers/sequential/options.ts";
import { selectionOptions } from "../../samplers/sequential/selection.ts";
import { count, positive } from "../../targets/definition.ts";

const sweeps = z.int().min(0).max(1_000_000);

export const resampleMoveOptions = z.strictObject({
  particles: particlesOption.default(200).describe("R: the particles with which each step starts"),
  evaluations: positive
    .optional()
    .describe(
      "Sets the particles so as to cost about this much. If the set can grow, a pilot run measures by how much",
    ),
  sweeps: sweeps.default(5).describe("Of the target's kernel, in each move"),
  order: z
    .enum(["suggested", "given", "random"])
    .default("suggested")
    .describe("That of the variables. Where the target suggests none, it is random in each repetition"),
  threshold: selectionOptions.shape.threshold
    .unwrap()
    .default(0.7)
    .describe("Resample when the effective size is below this share of the particles; at 1, always"),
  resampling: z
    .enum(RESAMPLING_SCHEMES)
    .default("residual")
    .describe("The resampling scheme. Only multinomial, with no extra batches, gives a standard error"),
  extraBatches: z
    .int()
    .min(0)
    .max(10_000)
    .default(0)
    .describe("The most batches of particles that a step may add. With any, the estimate of Z is biased"),
  growBelow: positive
    .max(1)
    .default(0.7)
    .describe("Add a batch while the effective size is below this share of all the step's particles"),
  generate: z
    .enum(["move", "anticipate", "reseed"])
    .default("move")
    .describe("A new batch is the last one moved again, the same after its best are split, or fresh chains"),
  warmUp: sweeps.default(1500).describe("The sweeps of a fresh chain"),
  fewestChains: count.default(100).describe("The fewest fresh chains in a batch"),
  table: z.boolean().default(false).describe("Hand over the table `steps`, with a row for each variable"),
});

export type ResampleMoveOptions = z.output<typeof resampleMoveOptions>;
