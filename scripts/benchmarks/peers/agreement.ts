import { mean, variance } from "../../../numerics/statistics/moments.ts";

const STANDARD_ERRORS = 4;
const ROUNDING = 1e-9;

/** Throws unless the means of two sets of answers agree, as the speed of a wrong answer means nothing. */
export function requireAgreement(job: string, ours: readonly number[], theirs: readonly number[]): void {
  const error = Math.sqrt(variance(ours) / ours.length + variance(theirs) / theirs.length);
  if (Math.abs(mean(ours) - mean(theirs)) <= STANDARD_ERRORS * error + ROUNDING) return;
  throw new Error(`${job}: we get ${mean(ours)} and the peer ${mean(theirs)}, with a standard error of ${error}.`);
}
