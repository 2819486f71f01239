import type { TargetDefinition } from "../contract.ts";
import { borehole } from "./borehole.ts";
import { southPair } from "./south-pair.ts";
import { stepMultifidelity } from "./step-multifidelity.ts";

export const integrationTargets: readonly TargetDefinition[] = [stepMultifidelity, borehole, southPair];
