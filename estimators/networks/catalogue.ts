import type { EstimatorDefinition } from "../contract.ts";

export const networksEstimators: readonly EstimatorDefinition[] = [];
