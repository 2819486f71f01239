import type { EstimatorDefinition } from "../contract.ts";
import { contourMc, contourMcEnergy } from "./contour-mc.ts";
import { mackayEvidence } from "./mackay-evidence.ts";
import { posteriorPredictive } from "./posterior-predictive.ts";
import { metropolisFrequency, reversibleJump } from "./reversible-jump.ts";

export const networksEstimators: readonly EstimatorDefinition[] = [
  contourMc,
  contourMcEnergy,
  reversibleJump,
  metropolisFrequency,
  mackayEvidence,
  posteriorPredictive,
];
