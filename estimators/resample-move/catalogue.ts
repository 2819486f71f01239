import type { EstimatorDefinition } from "../contract.ts";

export const resampleMoveEstimators: readonly EstimatorDefinition[] = [];
