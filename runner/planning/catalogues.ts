import { commonEstimators } from "../../estimators/common.ts";
import type { EstimatorDefinition } from "../../estimators/contract.ts";
import { commonTargets } from "../../targets/common.ts";
import type { TargetDefinition } from "../../targets/contract.ts";

// A whole catalogue takes a tenth of a second to load in every thread, so that waits for an id outside its common part.

export async function estimatorsWith(id: unknown): Promise<readonly EstimatorDefinition[]> {
  if (commonEstimators.some((each) => each.id === id)) return commonEstimators;
  return (await import("../../estimators/catalogue.ts")).estimators;
}

export async function targetsWith(id: unknown): Promise<readonly TargetDefinition[]> {
  if (commonTargets.some((each) => each.id === id)) return commonTargets;
  return (await import("../../targets/catalogue.ts")).targets;
}
