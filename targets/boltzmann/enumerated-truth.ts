import { z } from "zod";
import type { TargetContext } from "../contract.ts";
import { exactLogZ } from "./enumeration.ts";
import type { PlannedMachine } from "./machine-option.ts";

export const enumerateOption = z
  .int()
  .min(0)
  .max(30)
  .default(20)
  .describe("The most units whose states are enumerated for the truth; each doubles the time");

/** Absent if both layers have over `most` units. */
export function enumeratedLogZ(machine: PlannedMachine, most: number, context: TargetContext): number | undefined {
  if (Math.min(machine.visible, machine.hidden) > most) return undefined;
  return context.cached(["log Z", machine.settings], () => Float64Array.of(exactLogZ(machine.parameters())))[0];
}
