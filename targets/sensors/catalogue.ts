import type { TargetDefinition } from "../contract.ts";

export const sensorsTargets: readonly TargetDefinition[] = [];
