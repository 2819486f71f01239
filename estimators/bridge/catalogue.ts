import type { EstimatorDefinition } from "../contract.ts";
import { bridge } from "./bridge.ts";
import { generalBridge } from "./general.ts";
import { geometricBridge, geometricBridgeMinVariance, geometricMixture } from "./geometric.ts";

export const bridgeEstimators: readonly EstimatorDefinition[] = [
  bridge,
  geometricBridge,
  geometricBridgeMinVariance,
  geometricMixture,
  generalBridge,
];
