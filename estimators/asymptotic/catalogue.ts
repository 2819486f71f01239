import type { EstimatorDefinition } from "../contract.ts";
import { laplaceBartlett, laplaceBartlettLocal } from "./bartlett.ts";
import { laplace, laplaceMetropolis } from "./laplace.ts";
import { laplaceVolume } from "./laplace-volume.ts";

export const asymptoticEstimators: readonly EstimatorDefinition[] = [
  laplace,
  laplaceMetropolis,
  laplaceVolume,
  laplaceBartlett,
  laplaceBartlettLocal,
];
