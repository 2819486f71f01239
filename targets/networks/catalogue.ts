import type { TargetDefinition } from "../contract.ts";
import { finiteStates } from "./finite-states.ts";
import { mlpClassification } from "./mlp-classification.ts";
import { mlpRegression } from "./mlp-regression.ts";

export const networksTargets: readonly TargetDefinition[] = [finiteStates, mlpRegression, mlpClassification];
