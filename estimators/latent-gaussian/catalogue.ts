import type { EstimatorDefinition } from "../contract.ts";
import { aisHmc } from "./ais-hmc.ts";
import { aisRmhmc } from "./ais-rmhmc.ts";
import { ep, epCorrected } from "./ep.ts";

export const latentGaussianEstimators: readonly EstimatorDefinition[] = [ep, epCorrected, aisHmc, aisRmhmc];
