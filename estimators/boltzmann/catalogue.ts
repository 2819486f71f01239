import type { EstimatorDefinition } from "../contract.ts";
import { bernoulliMixture } from "./bernoulli-mixture.ts";
import { dbnBound } from "./dbn-bound.ts";
import { rbmAis } from "./rbm-ais.ts";
import { rbmAisRatio } from "./rbm-ais-ratio.ts";

export const boltzmannEstimators: readonly EstimatorDefinition[] = [rbmAis, rbmAisRatio, dbnBound, bernoulliMixture];
