import type { TargetDefinition } from "../contract.ts";
import { gaussian } from "./gaussian.ts";
import { gaussianDataFree } from "./gaussian-data-free.ts";
import { gaussianMean } from "./gaussian-mean.ts";
import { normalMeanFlat } from "./normal-mean-flat.ts";
import { normalMeanUniform } from "./normal-mean-uniform.ts";

export const gaussianTargets: readonly TargetDefinition[] = [
  gaussian,
  gaussianDataFree,
  gaussianMean,
  normalMeanUniform,
  normalMeanFlat,
];
