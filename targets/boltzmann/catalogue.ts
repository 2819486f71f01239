import type { TargetDefinition } from "../contract.ts";
import { dbn } from "./dbn.ts";
import { rbm } from "./rbm.ts";
import { rbmPair } from "./rbm-pair.ts";

export const boltzmannTargets: readonly TargetDefinition[] = [rbm, rbmPair, dbn];
