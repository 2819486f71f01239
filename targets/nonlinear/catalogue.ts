import type { TargetDefinition } from "../contract.ts";
import { biochemicalOxygenDemand } from "./bod.ts";
import { lubricant } from "./lubricant.ts";
import { sensorLocalisation } from "./sensor-localisation.ts";

export const nonlinearTargets: readonly TargetDefinition[] = [biochemicalOxygenDemand, lubricant, sensorLocalisation];
