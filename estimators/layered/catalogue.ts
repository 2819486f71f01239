import type { EstimatorDefinition } from "../contract.ts";
import { metropolisWithinGibbs, parallelHamiltonian, parallelMetropolis } from "./chain-moments.ts";
import { lais } from "./lais.ts";
import { laisVariants } from "./lais-variants.ts";

export const layeredEstimators: readonly EstimatorDefinition[] = [
  lais,
  ...laisVariants,
  parallelMetropolis,
  parallelHamiltonian,
  metropolisWithinGibbs,
];
