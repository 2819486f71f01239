import type { EstimatorDefinition } from "../contract.ts";

export const inversionEstimators: readonly EstimatorDefinition[] = [];
