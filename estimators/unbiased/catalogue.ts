import type { EstimatorDefinition } from "../contract.ts";

export const unbiasedEstimators: readonly EstimatorDefinition[] = [];
