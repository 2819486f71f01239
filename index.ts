export { z } from "zod";
export { Failure } from "./errors/failure.ts";
export { InputError } from "./errors/input-error.ts";
export type { Estimate } from "./estimators/estimate.ts";
export type { Matrix } from "./numerics/linear-algebra/matrix.ts";
export { type CheckOptions, type CheckResult, type CheckRow, check } from "./operations/check.ts";
export {
  type Draws,
  defineEstimator,
  defineTarget,
  type EstimatorDefinition,
  type Random,
  type Target,
  type TargetDefinition,
} from "./operations/define.ts";
export { type EstimateOptions, type EstimateResult, estimate } from "./operations/estimate.ts";
export type { Experiment } from "./operations/experiment-input.ts";
export { init } from "./operations/init.ts";
export { type ListEntry, list } from "./operations/list.ts";
export { merge } from "./operations/merge.ts";
export { type ReplayOptions, replay } from "./operations/replay.ts";
export { report } from "./operations/report.ts";
export { type ReproduceOptions, type ReproduceResult, reproduce } from "./operations/reproduce.ts";
export { type RunOptions, run, runShard } from "./operations/run.ts";
export type { ClaimOutcome, FigureVerdict, RunResult } from "./operations/run-result.ts";
export { type ValidateOptions, type ValidateResult, validate } from "./operations/validate.ts";
export { type WorkerOptions, worker } from "./operations/worker.ts";
export type { Measured, QuantitySummary, Summary, VariantSummary } from "./results/measures/summary.ts";
