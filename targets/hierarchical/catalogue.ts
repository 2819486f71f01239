import type { TargetDefinition } from "../contract.ts";
import { randomIntercept } from "./random-intercept.ts";

export const hierarchicalTargets: readonly TargetDefinition[] = [randomIntercept];
