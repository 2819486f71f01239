import type { EstimatorDefinition } from "../contract.ts";
import { independentMetropolisMean } from "./im.ts";
import { independentMetropolisCoupled } from "./im-coupled.ts";
import { independentMetropolisRaoBlackwell } from "./im-rao-blackwell.ts";
import { independentMetropolisAdaptive, independentMetropolisControlled, independentMetropolisFitted } from "./imcv.ts";
import { independentMetropolisEvidence } from "./imcv-evidence.ts";
import { monteCarlo } from "./mc.ts";

export const expectationEstimators: readonly EstimatorDefinition[] = [
  monteCarlo,
  independentMetropolisMean,
  independentMetropolisRaoBlackwell,
  independentMetropolisCoupled,
  independentMetropolisControlled,
  independentMetropolisFitted,
  independentMetropolisAdaptive,
  independentMetropolisEvidence,
];
