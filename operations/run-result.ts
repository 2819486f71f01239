import { formatPath } from "../errors/option-error.ts";
import type { Judgement, Outcome, Verdict } from "../results/judgement/judgement.ts";
import type { Measured, Summary } from "../results/measures/summary.ts";

export interface RunResult {
  readonly folder: string;
  /** The path of the HTML report. */
  readonly report: string;
  /** The figures of `summary.csv`. */
  readonly summary: Summary;
  /** The published figures of the experiment file, in its order. */
  readonly figures: readonly FigureVerdict[];
  readonly claims: readonly ClaimOutcome[];
  /** Faults of the experiment file that only the results reveal, such as a quantity that was never produced. */
  readonly mistakes: readonly string[];
  /** There is no mistake, and no claim was decided against what was expected. A figure that differs fails nothing. */
  readonly passed: boolean;
  /** As the command line prints it. */
  readonly text: string;
}

export interface FigureVerdict {
  readonly table: string;
  /** Empty for a truth that names no estimator. */
  readonly estimator: string;
  /** The cell as the figure names it, such as `draws=1000;dimension=2`. */
  readonly setting: string;
  readonly measure: string;
  readonly quantity?: string;
  /** With the paper's digits. */
  readonly published: string;
  /** For a range over coordinates, its low end, and then `oursHigh` is the other. Absent if the run has none. */
  readonly ours?: Measured;
  readonly oursHigh?: Measured;
  readonly verdict: Verdict;
  readonly reason: string;
  readonly note?: string;
}

export interface ClaimOutcome {
  readonly says: string;
  readonly expected: "confirmed" | "refuted";
  readonly outcome: Outcome;
  readonly reason: string;
}

/** The part of a judgement that is public. The rest serves the report, and changes with it. */
export function verdictsOf({
  figures,
  claims,
  mistakes,
}: Judgement): Pick<RunResult, "figures" | "claims" | "mistakes" | "passed"> {
  return {
    figures: figures.map(
      ({ table, estimator, setting, measure, quantity, published, ours, verdict, reason, note }) => ({
        table,
        estimator,
        setting,
        measure,
        quantity,
        published,
        ours: ours?.value === undefined ? undefined : { value: ours.value, mcse: ours.mcse ?? Number.NaN },
        oursHigh: ours?.upper,
        verdict,
        reason,
        note,
      }),
    ),
    claims: claims.map(({ says, expected, outcome, reason }) => ({ says, expected, outcome, reason })),
    mistakes: mistakes.map(({ path, message }) => `${formatPath(path)}: ${message}`),
    passed: mistakes.length === 0 && !claims.some(({ unexpected }) => unexpected),
  };
}
