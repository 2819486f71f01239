import type { EstimatorDefinition } from "../contract.ts";

export const stateSpaceEstimators: readonly EstimatorDefinition[] = [];
