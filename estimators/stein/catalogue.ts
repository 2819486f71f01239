import type { EstimatorDefinition } from "../contract.ts";

export const steinEstimators: readonly EstimatorDefinition[] = [];
