import { z } from "zod";
import { count } from "../targets/definition.ts";

export const traceOption = z
  .strictObject({
    every: count.describe("The draws, runs or iterations from one step to the next"),
    from: count.optional().describe("Those at the first step; by default `every`"),
  })
  .optional()
  .describe("Also give the running estimate: at each step, what that many of the earliest draws would have given");

export type TraceChoice = z.output<typeof traceOption>;

/** The steps that are asked for, up to the last that there is. */
export function traceSteps(trace: TraceChoice, last: number): number[] {
  if (!trace) return [];
  const steps: number[] = [];
  for (let step = trace.from ?? trace.every; step <= last; step += trace.every) steps.push(step);
  return steps;
}
