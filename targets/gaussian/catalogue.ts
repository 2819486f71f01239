import type { TargetDefinition } from "../contract.ts";
import { gaussian } from "./gaussian.ts";
import { gaussianDataFree } from "./gaussian-data-free.ts";
import { gaussianMean } from "./gaussian-mean.ts";
import { gaussianMeanFlat } from "./gaussian-mean-flat.ts";
import { gaussianMeanUniform } from "./gaussian-mean-uniform.ts";

export const gaussianTargets: readonly TargetDefinition[] = [
  gaussian,
  gaussianDataFree,
  gaussianMean,
  gaussianMeanUniform,
  gaussianMeanFlat,
];
