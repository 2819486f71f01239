import type { EstimatorDefinition } from "../contract.ts";
import { bernoulliMixture } from "./bernoulli-mixture.ts";
import { dbnBound } from "./dbn-bound.ts";
import { rbmAis } from "./rbm-ais.ts";
import { rbmAisMoments } from "./rbm-ais-moments.ts";
import { rbmAisRatio } from "./rbm-ais-ratio.ts";

export const boltzmannEstimators: readonly EstimatorDefinition[] = [
  rbmAis,
  rbmAisMoments,
  rbmAisRatio,
  dbnBound,
  bernoulliMixture,
];
