import type { TargetDefinition } from "../contract.ts";

export const topicsTargets: readonly TargetDefinition[] = [];
