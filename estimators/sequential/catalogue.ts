import { definePreset } from "../../targets/definition.ts";
import type { EstimatorDefinition } from "../contract.ts";
import { smc } from "./smc.ts";
import { smcSamplerEstimate } from "./smc-sampler.ts";

export const sequentialEstimators: readonly EstimatorDefinition[] = [
  smc,
  smcSamplerEstimate,
  definePreset(smc, {
    id: "annealed-is",
    summary: "Annealed importance sampling: independent chains on temperatures and moves that a pilot run tunes",
    citation: "Neal (2001), Statistics and Computing 11",
    options: { resample: "never" },
  }),
];
