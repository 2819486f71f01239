import type { TargetDefinition } from "../contract.ts";
import { stochasticVolatility } from "./stochastic-volatility.ts";
import { unobservedComponents } from "./unobserved-components.ts";

export const stateSpaceTargets: readonly TargetDefinition[] = [stochasticVolatility, unobservedComponents];
