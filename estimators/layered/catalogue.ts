import type { EstimatorDefinition } from "../contract.ts";

export const layeredEstimators: readonly EstimatorDefinition[] = [];
