import type { EstimatorDefinition } from "../contract.ts";
import { topicAnnealedImportance } from "./annealed.ts";
import { chibStyle } from "./chib-style.ts";
import { estimatedTheta } from "./estimated-theta.ts";
import { topicHarmonicMean } from "./harmonic-mean.ts";
import { leftToRight } from "./left-to-right.ts";
import { topicPriorMonteCarlo } from "./prior-mc.ts";
import { iteratedPseudocounts, tokenProposal } from "./pseudocounts.ts";

export const topicsEstimators: readonly EstimatorDefinition[] = [
  chibStyle,
  leftToRight,
  topicAnnealedImportance,
  topicHarmonicMean,
  topicPriorMonteCarlo,
  iteratedPseudocounts,
  tokenProposal,
  estimatedTheta,
];
