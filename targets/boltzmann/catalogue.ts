import type { TargetDefinition } from "../contract.ts";

export const boltzmannTargets: readonly TargetDefinition[] = [];
