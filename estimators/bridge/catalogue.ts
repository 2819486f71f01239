import type { EstimatorDefinition } from "../contract.ts";
import { bridge } from "./bridge.ts";

export const bridgeEstimators: readonly EstimatorDefinition[] = [bridge];
