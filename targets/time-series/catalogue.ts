import type { TargetDefinition } from "../contract.ts";
import { conjugateAutoregression, stationaryAutoregression } from "./autoregression.ts";

export const timeSeriesTargets: readonly TargetDefinition[] = [conjugateAutoregression, stationaryAutoregression];
