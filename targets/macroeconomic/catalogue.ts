import type { TargetDefinition } from "../contract.ts";

export const macroeconomicTargets: readonly TargetDefinition[] = [];
