import type { TargetDefinition } from "../contract.ts";

export const classificationTargets: readonly TargetDefinition[] = [];
