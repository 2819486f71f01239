import type { TargetDefinition } from "../contract.ts";
import { doubleWell } from "./double-well.ts";
import { normalShift } from "./normal-shift.ts";

export const pathsTargets: readonly TargetDefinition[] = [doubleWell, normalShift];
