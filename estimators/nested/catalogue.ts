import type { EstimatorDefinition } from "../contract.ts";

export const nestedEstimators: readonly EstimatorDefinition[] = [];
