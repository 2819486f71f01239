import type { EstimatorDefinition } from "../contract.ts";
import { gelfandDeyComplete } from "./gelfand-dey-complete.ts";
import { errorScaling } from "./nse-scaling.ts";

export const stateSpaceEstimators: readonly EstimatorDefinition[] = [gelfandDeyComplete, errorScaling];
