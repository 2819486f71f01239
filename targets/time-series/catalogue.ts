import type { TargetDefinition } from "../contract.ts";
import { conjugateAutoregression, stationaryAutoregression } from "./autoregression.ts";
import { hyperbolicAutoregression } from "./hyperbolic-autoregression.ts";
import { logisticMap } from "./logistic-map.ts";

export const timeSeriesTargets: readonly TargetDefinition[] = [
  conjugateAutoregression,
  stationaryAutoregression,
  hyperbolicAutoregression,
  logisticMap,
];
