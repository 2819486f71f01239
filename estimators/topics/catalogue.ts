import type { EstimatorDefinition } from "../contract.ts";

export const topicsEstimators: readonly EstimatorDefinition[] = [];
