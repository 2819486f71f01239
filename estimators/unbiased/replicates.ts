import { maximum, mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import type { Diagnostics, Scalar } from "../estimate.ts";
import type { Tuning } from "./lengths.ts";
import type { CouplingOptions } from "./options.ts";

const USUAL_REPLICATES = 100;
/** Replicates have heavy tails, of which fewer than this say too little. */
const FEWEST_FOR_AN_ERROR = 20;

/** It is fixed before any is drawn. Stopping when a budget runs out would favour the short ones, and bias the mean. */
export function replicateCount(
  { replicates = USUAL_REPLICATES, evaluations }: CouplingOptions,
  { steps, pilotSteps }: Pick<Tuning, "steps" | "pilotSteps">,
): number {
  return evaluations === undefined ? replicates : Math.max(1, Math.round((evaluations - pilotSteps) / steps));
}

/** The arithmetic mean, even of logs: each replicate is unbiased on the scale that it is on. */
export function averageOf(values: readonly number[]): Scalar {
  const stdError = standardDeviation(values) / Math.sqrt(values.length);
  return { value: mean(values), stdError: values.length < FEWEST_FOR_AN_ERROR ? undefined : stdError };
}

/** A lone replicate also says where it ran, so that a measure can filter on its temperature or its row. */
export function meetingDiagnostics(replicates: readonly Diagnostics[]): Diagnostics {
  const times = replicates.map(({ meetingTime }) => meetingTime);
  const { estimate: _, ...place } = replicates[0];
  return { ...(replicates.length === 1 && place), meetingTime: mean(times), longestMeetingTime: maximum(times) };
}
