import type { Ranking } from "../ranking/ranking.ts";
import type { AxisValue } from "../store/manifest.ts";
import type { JudgedPlot, JudgedTable } from "./display-data.ts";

/** One measure of one variant: a row of tidy data. */
export interface Row {
  readonly cell: string;
  readonly axes: Readonly<Record<string, AxisValue>>;
  readonly estimator: string;
  /** The measure's name. `Judgement.titles` has its heading. */
  readonly measure: string;
  /** Without its trace step: `logZ`, `mean[2]`, or `mean` when pooled. Empty for a cost. */
  readonly quantity: string;
  readonly coordinate?: number;
  readonly traceStep?: number;
  /** For a range over coordinates, its low end. It may be infinite, as a VRF can be. */
  readonly value?: number;
  /** NaN when there are too few repetitions to tell. */
  readonly mcse?: number;
  /** A variance, a VRF or the like: positive by nature, with an error that is really a factor. */
  readonly isMagnitude?: boolean;
  /** The high end of a range over coordinates. */
  readonly upper?: { readonly value: number; readonly mcse: number };
  /** Repetitions that ran but are not in the value: failed, filtered out, or not positive on the log scale. */
  readonly omitted: number;
  /** Why there is no value. */
  readonly absent?: string;
}

export type Verdict = "agrees" | "inconclusive" | "explained" | "not-comparable" | "differs";

/** A printed figure beside ours. */
export interface JudgedFigure {
  readonly table: string;
  /** Empty for a truth that names no estimator. */
  readonly estimator: string;
  /** The cell as the figure names it, such as `draws=1000;dimension=2`. */
  readonly setting: string;
  readonly measure: string;
  /** As the figure names it. */
  readonly quantity?: string;
  /** With the paper's digits: `0.10`, `5.48 (sd 1.37)`, `3.72 (se 0.27)`, `[63, 89]`, `8.0 to 22.0` or `< 0.5`. */
  readonly published: string;
  /** Absent when the run has no such cell or variant. */
  readonly ours?: Row;
  readonly verdict: Verdict;
  /** Computed: how far apart the two are, or why they were not compared. */
  readonly reason: string;
  /** From the experiment file: its remark, and the explanation or the missing settings where the verdict rests on them. */
  readonly note?: string;
  /** The chance of a difference this large being declared, were both sides right. Zero unless they were compared. */
  readonly chanceOfDiffering: number;
}

export type Outcome = "confirmed" | "refuted" | "undecided";

/** One of the comparisons that a claim comes down to. */
export interface Check {
  readonly left: Row;
  readonly relation: "equals" | "below" | "above";
  /** The other result, before any `times`, `plus` or tolerance. Absent when the claim gives a number. */
  readonly right?: Row;
  /** What `left` was compared with, after them. */
  readonly threshold?: number;
  /** Left less threshold, in standard errors of the difference, which allow for pairing. */
  readonly standardErrors?: number;
  readonly outcome: Outcome;
  readonly reason: string;
}

export interface JudgedClaim {
  readonly says: string;
  readonly note?: string;
  readonly expected: "confirmed" | "refuted";
  readonly outcome: Outcome;
  /** It was decided, and not as expected. This alone calls for exit status 1. */
  readonly unexpected: boolean;
  readonly reason: string;
  readonly checks: readonly Check[];
}

export interface JudgedComparison {
  readonly name?: string;
  readonly along: string;
  readonly against: AxisValue;
  /** For each model and estimator: the mean and truth of `logBayesFactor` and `modelProbability`, and the rates of choice. */
  readonly rows: readonly Row[];
}

/** All that the experiment file asks to have judged or shown, in the file's order. */
export interface Judgement {
  readonly figures: readonly JudgedFigure[];
  /** How many figures would be `differs` or `explained` by chance alone, at most. */
  readonly expectedChanceDiffers: number;
  readonly claims: readonly JudgedClaim[];
  readonly comparisons: readonly JudgedComparison[];
  readonly ranking?: Ranking;
  readonly tables: readonly JudgedTable[];
  readonly plots: readonly JudgedPlot[];
  /** The heading of every measure, by name. */
  readonly titles: Readonly<Record<string, string>>;
  /**
   * Faults of the experiment file that only the results reveal, such as a quantity that was never produced. They are
   * bad input: show them first, and do not exit with success.
   */
  readonly mistakes: readonly Mistake[];
}

export interface Mistake {
  /** The keys and indices that lead to it in the experiment file. */
  readonly path: (string | number)[];
  readonly message: string;
}
