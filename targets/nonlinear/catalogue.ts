import type { TargetDefinition } from "../contract.ts";
import { biochemicalOxygenDemand } from "./bod.ts";
import { dampedSine } from "./damped-sine.ts";
import { localBases } from "./local-bases.ts";
import { lubricant } from "./lubricant.ts";
import { sensorLocalisation } from "./sensor-localisation.ts";

export const nonlinearTargets: readonly TargetDefinition[] = [
  biochemicalOxygenDemand,
  lubricant,
  sensorLocalisation,
  dampedSine,
  localBases,
];
