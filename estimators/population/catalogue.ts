import type { EstimatorDefinition } from "../contract.ts";

export const populationEstimators: readonly EstimatorDefinition[] = [];
