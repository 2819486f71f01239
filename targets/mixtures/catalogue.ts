import type { TargetDefinition } from "../contract.ts";
import { gaussianMixture } from "./gaussian-mixture.ts";
import { generalisedGaussianMixture } from "./generalised-gaussian-mixture.ts";
import { normalMixture } from "./normal-mixture.ts";
import { separatedMixture } from "./separated-mixture.ts";

export const mixturesTargets: readonly TargetDefinition[] = [
  gaussianMixture,
  generalisedGaussianMixture,
  normalMixture,
  separatedMixture,
];
