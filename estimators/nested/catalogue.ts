import type { EstimatorDefinition } from "../contract.ts";
import { nested } from "./nested.ts";

export const nestedEstimators: readonly EstimatorDefinition[] = [nested];
