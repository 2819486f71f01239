import type * as estimators from "../estimators/contract.ts";
import type * as targets from "../targets/contract.ts";
import type { EstimatorDefinition, TargetDefinition } from "./define.ts";

// Nothing imports this. It compiles only while the harness gives all that the public contracts promise, and takes all
// that they ask for.

type Fits<Given extends Wanted, Wanted> = Given;

export type EstimatorsFit = [
  Fits<EstimatorDefinition, estimators.EstimatorDefinition>,
  Fits<Parameters<estimators.EstimatorDefinition["run"]>, Parameters<EstimatorDefinition["run"]>>,
];

export type TargetsFit = [
  Fits<TargetDefinition, Omit<targets.TargetDefinition, "examples">>,
  Fits<targets.TargetContext, Parameters<TargetDefinition["build"]>[1]>,
];
