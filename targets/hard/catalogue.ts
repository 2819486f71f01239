import type { TargetDefinition } from "../contract.ts";

export const hardTargets: readonly TargetDefinition[] = [];
