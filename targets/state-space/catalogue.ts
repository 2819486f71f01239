import type { TargetDefinition } from "../contract.ts";

export const stateSpaceTargets: readonly TargetDefinition[] = [];
