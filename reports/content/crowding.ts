import type { Judgement } from "../../results/judgement/judgement.ts";
import type { ReportedVariant } from "./variants.ts";

/** Estimators times cells. A box for each of more would take megabytes, and nobody would read them. */
const MOST_VARIANTS_IN_FULL = 300;

export function isCrowded(variants: readonly ReportedVariant[]): boolean {
  return variants.length > MOST_VARIANTS_IN_FULL;
}

/** A crowded run with a ranking is told by that alone, without a row for each variant. */
export function isAbridged(variants: readonly ReportedVariant[], { ranking }: Judgement): boolean {
  return ranking !== undefined && isCrowded(variants);
}

export const ABRIDGED_NOTE = "The run is too large to list every measure of every variant; summary.csv has them all.";
