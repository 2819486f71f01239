import { z } from "zod";
import { count } from "../../targets/definition.ts";
import { coordinatesOption } from "../coordinates.ts";
import { moveOption } from "./moves/move.ts";
import { scheduleOption } from "./schedule.ts";
import { selectionOptions } from "./selection.ts";

export const particlesOption = count.min(2);

/** What the sampler and the estimator have in common. */
export const smcOptions = z.strictObject({
  pilot: z
    .union([z.literal(0), particlesOption])
    .optional()
    .describe(
      "The particles of a first run that fixes the schedule and the moves, so that Z is unbiased; by default half " +
        "as many. With 0 the one run tunes itself as it goes, at a bias of order 1 / particles",
    ),
  schedule: scheduleOption.prefault({ use: "conditional-ess" }).describe("How the temperature rises from 0 to 1"),
  ...selectionOptions.shape,
  move: moveOption.prefault({ use: "adaptive" }).describe("How the particles move at each temperature"),
  sweeps: z
    .int()
    .min(0)
    .max(100_000)
    .optional()
    .describe("Of the move at each temperature; by default until the particles forget where they were"),
  mostSweeps: count.default(25).describe("The most sweeps that the default makes"),
  coordinates: coordinatesOption,
});

export type SmcOptions = z.output<typeof smcOptions>;
