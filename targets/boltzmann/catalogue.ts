import type { TargetDefinition } from "../contract.ts";
import { rbm } from "./rbm.ts";

export const boltzmannTargets: readonly TargetDefinition[] = [rbm];
