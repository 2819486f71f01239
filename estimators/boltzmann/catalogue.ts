import type { EstimatorDefinition } from "../contract.ts";

export const boltzmannEstimators: readonly EstimatorDefinition[] = [];
