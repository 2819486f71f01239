import type { EstimatorDefinition } from "../contract.ts";
import { correctedArithmeticMean } from "./corrected-arithmetic-mean.ts";
import { correctedHarmonicMean, harmonicMeanCorrected } from "./corrected-harmonic-mean.ts";
import { gelfandDeyCorrected, uniformBoxCorrected } from "./gelfand-dey-corrected.ts";

export const correctedEstimators: readonly EstimatorDefinition[] = [
  correctedArithmeticMean,
  correctedHarmonicMean,
  harmonicMeanCorrected,
  gelfandDeyCorrected,
  uniformBoxCorrected,
];
