import type { EstimatorDefinition } from "../contract.ts";

export const sequentialEstimators: readonly EstimatorDefinition[] = [];
