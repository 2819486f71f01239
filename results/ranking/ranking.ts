import type { Measured } from "../measures/summary.ts";
import type { CellEntry } from "../store/manifest.ts";

/** Spending up to this many times the budget is taken for rounding, and is not marked. */
export const TOLERATED_SPENDING = 1.1;

/** A figure with its 95% bootstrap interval, whose ends are NaN with one repetition. */
export interface Bracketed {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** An estimator's own 95% intervals in one cell, against the truth. */
export interface Audit {
  readonly intervals: number;
  readonly covered: number;
  /** They miss more often than chance can explain. */
  readonly isTooNarrow: boolean;
  /** The RMSE over the mean of its own standard errors, if it gives those. */
  readonly errorRatio?: number;
}

/** One estimator in one cell. It has no repetitions in a cell that it does not run in. */
export interface Score {
  readonly repetitions: number;
  /** Those that failed, or estimated a Z of zero or less. */
  readonly lost: number;
  /** Of the others. */
  readonly rmse?: Measured;
  /** Means, shared stages included. */
  readonly evaluations: number;
  readonly seconds: number;
  /** The evaluations over the budget, if there is one. */
  readonly spending?: number;
  readonly audit?: Audit;
}

export const COSTS = ["evaluations", "seconds"] as const;

export type Cost = (typeof COSTS)[number];

/** One estimator over the cells of a league. */
export interface Standing {
  readonly estimator: string;
  /** The place of its mean rank. Estimators that tie share the better place. */
  readonly rank: Bracketed;
  readonly meanRank: Bracketed;
  /** In the order of the league's cells. Ties within a cell share the mean of their ranks. */
  readonly scores: readonly (Score & { readonly rank: number })[];
  readonly repetitions: number;
  readonly lost: number;
  /** Over the cells. The RMSE of one with a lost repetition, or with none at all, counts as infinite. */
  readonly medianRmse: number;
  readonly worstRmse: number;
  /** Medians over the cells that it ran in. */
  readonly cost: Readonly<Record<Cost, number>>;
  readonly overspentCells: number;
  /** Absent if it gives no interval of its own. */
  readonly honesty?: Honesty;
}

export interface Honesty {
  /** The share of all its intervals that hold the truth. */
  readonly coverage: number;
  readonly auditedCells: number;
  readonly narrowCells: number;
  /** The median over the cells. */
  readonly errorRatio?: number;
}

/** The cells that are ranked together. */
export interface League {
  /** Its value of the `per` axis. Empty without one. */
  readonly axes: CellEntry["axes"];
  readonly cells: readonly Pick<CellEntry, "name" | "axes">[];
  /** The best first. */
  readonly standings: readonly Standing[];
}

export interface Ranking {
  readonly quantity: string;
  readonly per?: string;
  readonly leagues: readonly League[];
  /** The cells that are left out for want of a truth. */
  readonly unranked: readonly string[];
}

export function isOverspent({ spending = 0 }: Score): boolean {
  return spending > TOLERATED_SPENDING;
}
