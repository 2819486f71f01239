import type { EstimatorDefinition } from "../contract.ts";
import { nested } from "./nested.ts";
import { verticalImportance } from "./vertical.ts";

export const nestedEstimators: readonly EstimatorDefinition[] = [nested, verticalImportance];
