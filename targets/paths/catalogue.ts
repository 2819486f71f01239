import type { TargetDefinition } from "../contract.ts";

export const pathsTargets: readonly TargetDefinition[] = [];
