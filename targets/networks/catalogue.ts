import type { TargetDefinition } from "../contract.ts";

export const networksTargets: readonly TargetDefinition[] = [];
