import type { EstimatorDefinition } from "../contract.ts";
import { laplaceBartlett, laplaceBartlettLocal } from "./bartlett.ts";
import { aic, bic, dic } from "./criteria.ts";
import { kernelQuadrature } from "./kernel-quadrature.ts";
import { laplace, laplaceMetropolis } from "./laplace.ts";
import { laplaceVolume } from "./laplace-volume.ts";

export const asymptoticEstimators: readonly EstimatorDefinition[] = [
  laplace,
  laplaceMetropolis,
  laplaceVolume,
  laplaceBartlett,
  laplaceBartlettLocal,
  kernelQuadrature,
  bic,
  aic,
  dic,
];
