import type { TargetDefinition } from "../contract.ts";

export const integrationTargets: readonly TargetDefinition[] = [];
