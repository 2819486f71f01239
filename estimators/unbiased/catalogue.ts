import type { EstimatorDefinition } from "../contract.ts";
import { unbiasedCrossValidation } from "./unbiased-cv.ts";
import { unbiasedMcmc } from "./unbiased-mcmc.ts";
import { unbiasedPathSampling } from "./unbiased-path-sampling.ts";

export const unbiasedEstimators: readonly EstimatorDefinition[] = [
  unbiasedMcmc,
  unbiasedPathSampling,
  unbiasedCrossValidation,
];
