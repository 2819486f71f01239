import type { EstimatorDefinition } from "../contract.ts";
import { numericalLebesgue } from "./numerical-lebesgue.ts";
import { volumeTessellation } from "./volume-tessellation.ts";

export const tessellationEstimators: readonly EstimatorDefinition[] = [volumeTessellation, numericalLebesgue];
