import type { TargetDefinition } from "./contract.ts";
import { gaussianTargets } from "./gaussian/catalogue.ts";
import { regressionTargets } from "./regression/catalogue.ts";

/** The part of the catalogue that is always loaded. */
export const commonTargets: readonly TargetDefinition[] = [...gaussianTargets, ...regressionTargets];
