import type { EstimatorDefinition } from "../contract.ts";

export const bayesFactorEstimators: readonly EstimatorDefinition[] = [];
