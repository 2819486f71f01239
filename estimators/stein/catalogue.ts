import type { EstimatorDefinition } from "../contract.ts";
import { controlEstimator } from "./control-estimator.ts";
import { controlMethods } from "./methods.ts";

export const steinEstimators: readonly EstimatorDefinition[] = controlMethods.map(controlEstimator);
