import type { EstimatorDefinition } from "../contract.ts";
import { clais, importance } from "./importance.ts";
import { localImportance } from "./local-importance.ts";
import { multipleImportance } from "./multiple-importance.ts";
import { multipleTry } from "./multiple-try.ts";
import { priorMonteCarlo } from "./prior-mc.ts";
import { powerPosteriorImportance, selfNormalisedImportance } from "./self-normalised.ts";
import { mixtureBridge, umbrella } from "./umbrella.ts";

export const importanceEstimators: readonly EstimatorDefinition[] = [
  priorMonteCarlo,
  importance,
  clais,
  localImportance,
  selfNormalisedImportance,
  powerPosteriorImportance,
  umbrella,
  mixtureBridge,
  multipleImportance,
  multipleTry,
];
