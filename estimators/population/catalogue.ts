import type { EstimatorDefinition } from "../contract.ts";
import { amis } from "./amis.ts";
import { apis } from "./apis.ts";
import { gapis, gramis } from "./gramis.ts";
import { mixtureImportance } from "./mixture-importance.ts";
import { mixturePmc } from "./mixture-pmc.ts";
import { optimisedPmc } from "./optimised-pmc.ts";
import { pmc } from "./pmc.ts";
import { globalPmc, localPmc, mixtureWeightPmc, movingVariants } from "./pmc-variants.ts";
import { widenedSmc } from "./widened-smc.ts";

export const populationEstimators: readonly EstimatorDefinition[] = [
  pmc,
  mixtureWeightPmc,
  globalPmc,
  localPmc,
  ...movingVariants,
  widenedSmc,
  mixturePmc,
  mixtureImportance,
  apis,
  amis,
  gramis,
  gapis,
  optimisedPmc,
];
