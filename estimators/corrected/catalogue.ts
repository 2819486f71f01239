import type { EstimatorDefinition } from "../contract.ts";
import { correctedArithmeticMean } from "./corrected-arithmetic-mean.ts";
import { correctedHarmonicMean } from "./corrected-harmonic-mean.ts";

export const correctedEstimators: readonly EstimatorDefinition[] = [correctedArithmeticMean, correctedHarmonicMean];
