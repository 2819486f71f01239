import type { TargetDefinition } from "../contract.ts";
import { finiteMixture } from "./finite-mixture.ts";
import { gaussianMixture } from "./gaussian-mixture.ts";
import { generalisedGaussianMixture } from "./generalised-gaussian-mixture.ts";
import { separatedMixture } from "./separated-mixture.ts";

export const mixturesTargets: readonly TargetDefinition[] = [
  gaussianMixture,
  generalisedGaussianMixture,
  finiteMixture,
  separatedMixture,
];
