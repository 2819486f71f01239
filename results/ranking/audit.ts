import { betaCdf } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { median } from "../../numerics/statistics/quantiles.ts";
import { present, type Quantity, sampleOf } from "../measures/sample.ts";
import type { Audit, Honesty } from "./ranking.ts";

const NOMINAL_COVERAGE = 0.95;
/** Honest intervals are called too narrow in at most this share of the cells. */
const LEVEL = 0.01;

/** Undefined for an estimator that gives no interval. */
export function auditOf(quantity: Quantity, rmse: number | undefined): Audit | undefined {
  const hits = present(sampleOf(quantity, "covered")?.values ?? new Float64Array());
  if (hits.length === 0) return undefined;
  const [intervals, covered] = [hits.length, sum(hits)];
  const errors = present(quantity.stdError ?? new Float64Array());
  const errorRatio = (rmse ?? Number.NaN) / (sum(errors) / errors.length);
  return {
    intervals,
    covered,
    isTooNarrow: chanceOfSoFew(covered, intervals) < LEVEL,
    errorRatio: Number.isNaN(errorRatio) ? undefined : errorRatio,
  };
}

export function honestyOf(audits: readonly Audit[]): Honesty | undefined {
  if (audits.length === 0) return undefined;
  const ratios = audits.flatMap(({ errorRatio }) => errorRatio ?? []);
  return {
    coverage: sum(audits.map(({ covered }) => covered)) / sum(audits.map(({ intervals }) => intervals)),
    auditedCells: audits.length,
    narrowCells: audits.filter(({ isTooNarrow }) => isTooNarrow).length,
    errorRatio: ratios.length > 0 ? median(ratios) : undefined,
  };
}

/** The lower tail of the binomial distribution. */
function chanceOfSoFew(covered: number, intervals: number): number {
  return covered === intervals ? 1 : betaCdf(1 - NOMINAL_COVERAGE, intervals - covered, covered + 1);
}
