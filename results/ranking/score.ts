import { sum } from "../../numerics/statistics/moments.ts";
import { meanCost } from "../measures/costs.ts";
import { measure } from "../measures/measure.ts";
import { sampleOf } from "../measures/sample.ts";
import { mcseOf } from "../measures/statistic.ts";
import { subjectOf, withQuantity } from "../measures/subject.ts";
import type { Variant } from "../measures/variants.ts";
import { BUILT_IN } from "../measures/vocabulary.ts";
import { auditOf } from "./audit.ts";
import type { Score } from "./ranking.ts";

/** What the bootstrap needs of one estimator in one cell. Repetition r is in batch r modulo their number. */
export interface Tally {
  readonly repetitions: Float64Array;
  readonly lost: Float64Array;
  readonly squaredErrors: Float64Array;
  /** The factor on its mean squared error: what it would gain from the evaluations that it took beyond the budget. */
  readonly handicap: number;
}

export interface Scored {
  readonly score: Score;
  readonly tally: Tally;
}

/** `variant` is undefined where the estimator does not run in the cell. */
export function scoreOf(variant: Variant | undefined, name: string, batches: number): Scored {
  const [repetitions, lost, squaredErrors] = [0, 1, 2].map(() => new Float64Array(batches));
  const sums = { repetitions, lost, squaredErrors };
  if (!variant)
    return { score: { repetitions: 0, lost: 0, evaluations: 0, seconds: 0 }, tally: { ...sums, handicap: 1 } };

  const { cell, series, stored } = variant;
  const subject = withQuantity(subjectOf(variant), name);
  const errors = subject.quantity && sampleOf(subject.quantity, "error")?.values;
  const isLost = (repetition: number): boolean => !Number.isFinite(errors?.[repetition]);
  series.done.forEach((done, repetition) => {
    if (!done) return;
    repetitions[repetition % batches]++;
    if (!errors || isLost(repetition)) lost[repetition % batches]++;
    else squaredErrors[repetition % batches] += errors[repetition] ** 2;
  });

  const { evaluations, seconds } = meanCost(series, "total");
  const spending = cell.budget === undefined ? undefined : evaluations / cell.budget;
  const statistic = errors && measure(BUILT_IN.rmse, subject);
  const rmse = statistic && { value: statistic.value, mcse: mcseOf(statistic) };
  const score = {
    repetitions: sum(stored.done),
    lost: stored.done.filter((done, repetition) => done && isLost(repetition)).length,
    rmse,
    evaluations,
    seconds,
    spending,
    audit: subject.quantity && auditOf(subject.quantity, rmse?.value),
  };
  return { score, tally: { ...sums, handicap: Math.max(1, spending ?? 1) } };
}
