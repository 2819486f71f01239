import type { EstimatorDefinition } from "../contract.ts";
import { fractionalBayesFactor, intrinsicBayesFactor, partialBayesFactor } from "./factors.ts";

export const bayesFactorEstimators: readonly EstimatorDefinition[] = [
  partialBayesFactor,
  fractionalBayesFactor,
  intrinsicBayesFactor,
];
