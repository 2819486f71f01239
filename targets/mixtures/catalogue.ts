import type { TargetDefinition } from "../contract.ts";
import { normalMixture } from "./normal-mixture.ts";
import { separatedMixture } from "./separated-mixture.ts";

export const mixturesTargets: readonly TargetDefinition[] = [normalMixture, separatedMixture];
