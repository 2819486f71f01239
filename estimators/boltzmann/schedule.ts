import { z } from "zod";
import { scheduleKinds, temperaturesFrom } from "../../samplers/sequential/schedule.ts";
import { temperaturesOption } from "../../samplers/temperatures.ts";
import { count } from "../../targets/definition.ts";

/** The first two kinds adapt to the particles, which would bias the estimate of Z. */
const [, , ...fixedKinds] = scheduleKinds;

const piecewise = z
  .strictObject({
    use: z.literal("piecewise"),
    temperatures: temperaturesOption.describe("The ends of the pieces, from 0 to 1"),
    intervals: z.array(count.max(1_000_000)).describe("The steps within each piece"),
  })
  .refine(
    ({ temperatures, intervals }) => intervals.length === temperatures.length - 1,
    "Give a number of intervals for each piece.",
  )
  .describe("Equal steps between given temperatures");

export const fixedScheduleOption = z.discriminatedUnion("use", [piecewise, ...fixedKinds]);

export function fixedTemperatures(schedule: z.output<typeof fixedScheduleOption>): number[] {
  if (schedule.use !== "piecewise") return temperaturesFrom(schedule);
  const { temperatures: ends, intervals } = schedule;
  const pieces = intervals.flatMap((steps, piece) =>
    Array.from({ length: steps }, (_, step) => ends[piece] + ((ends[piece + 1] - ends[piece]) * step) / steps),
  );
  return [...pieces, 1];
}
