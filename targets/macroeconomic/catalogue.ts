import type { TargetDefinition } from "../contract.ts";
import { newKeynesian } from "./new-keynesian.ts";
import { smetsWouters } from "./smets-wouters.ts";
import { vectorAutoregression } from "./vector-autoregression.ts";

export const macroeconomicTargets: readonly TargetDefinition[] = [newKeynesian, smetsWouters, vectorAutoregression];
