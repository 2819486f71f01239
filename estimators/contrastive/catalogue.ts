import type { EstimatorDefinition } from "../contract.ts";

export const contrastiveEstimators: readonly EstimatorDefinition[] = [];
