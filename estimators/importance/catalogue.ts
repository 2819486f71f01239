import type { EstimatorDefinition } from "../contract.ts";
import { importance } from "./importance.ts";
import { localImportance } from "./local-importance.ts";
import { priorMonteCarlo } from "./prior-mc.ts";

export const importanceEstimators: readonly EstimatorDefinition[] = [priorMonteCarlo, importance, localImportance];
