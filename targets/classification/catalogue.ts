import type { TargetDefinition } from "../contract.ts";
import { processClassification } from "./gaussian-process-classification.ts";

export const classificationTargets: readonly TargetDefinition[] = [processClassification];
