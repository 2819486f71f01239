import type { TargetDefinition } from "../contract.ts";
import { sensorNetwork } from "./sensor-network.ts";

export const sensorsTargets: readonly TargetDefinition[] = [sensorNetwork];
