import type { TargetDefinition } from "../contract.ts";

export const inverseProblemsTargets: readonly TargetDefinition[] = [];
