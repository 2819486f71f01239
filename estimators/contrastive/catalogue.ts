import type { EstimatorDefinition } from "../contract.ts";
import { gradientError } from "./gradient-error.ts";
import { cd, parallelTempering, pcd, popCd, popCdHidden, popCdLeaveOneOut, popCdMixture } from "./gradients.ts";
import { trainingCurve } from "./training-curve.ts";

export const contrastiveEstimators: readonly EstimatorDefinition[] = [
  cd,
  pcd,
  popCd,
  popCdLeaveOneOut,
  popCdHidden,
  popCdMixture,
  parallelTempering,
  gradientError,
  trainingCurve,
];
