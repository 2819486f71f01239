import type { TargetDefinition } from "../contract.ts";
import { doubleWell } from "./double-well.ts";
import { gaussianShift } from "./gaussian-shift.ts";

export const pathsTargets: readonly TargetDefinition[] = [doubleWell, gaussianShift];
