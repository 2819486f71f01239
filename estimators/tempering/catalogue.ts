import type { EstimatorDefinition } from "../contract.ts";
import { pathSampling } from "./path-sampling.ts";
import { steppingStone } from "./stepping-stone.ts";
import { thermodynamic, thermodynamicPopulation } from "./thermodynamic.ts";
import { thermodynamicExact } from "./thermodynamic-exact.ts";

export const temperingEstimators: readonly EstimatorDefinition[] = [
  thermodynamic,
  thermodynamicExact,
  thermodynamicPopulation,
  steppingStone,
  pathSampling,
];
