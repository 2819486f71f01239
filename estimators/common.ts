import { asymptoticEstimators } from "./asymptotic/catalogue.ts";
import { bridgeEstimators } from "./bridge/catalogue.ts";
import type { EstimatorDefinition } from "./contract.ts";
import { importanceEstimators } from "./importance/catalogue.ts";
import { reciprocalEstimators } from "./reciprocal/catalogue.ts";

/** The part of the catalogue that is always loaded. */
export const commonEstimators: readonly EstimatorDefinition[] = [
  ...importanceEstimators,
  ...reciprocalEstimators,
  ...bridgeEstimators,
  ...asymptoticEstimators,
];
