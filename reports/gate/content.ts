import { maximum } from "../../numerics/statistics/moments.ts";
import { type Change, type Comparison, fails, type GateRow, type RowStatus } from "../../results/gate/comparison.ts";
import { POWER } from "../../results/gate/sensitivity.ts";
import type { GateMeasure } from "../../results/gate/trial.ts";
import { groupBy } from "../../results/grouping.ts";
import { formatCount, formatNumber } from "../format/numbers.ts";
import { counted, sentences } from "../format/text.ts";
import { type Column, type Table, type Tone, tabulate } from "../tables/table.ts";

const NAMES: Readonly<Record<GateMeasure, string>> = {
  bias: "Bias",
  mean: "Mean",
  spread: "SD",
  rmse: "RMSE",
  coverage: "Coverage",
  "non-positive": "Not positive",
  failures: "Failed",
  evaluations: "Evaluations",
};

const TONES: Partial<Record<RowStatus, Tone>> = {
  regressed: "bad",
  gone: "bad",
  mismatched: "bad",
  improved: "good",
  new: "unsure",
};

export function headline({ passed, rows }: Comparison): string {
  const counts = Array.from(
    groupBy(rows, (row) => row.status),
    ([status, each]) => `${each.length} ${status}`,
  );
  return `${passed ? "Passed" : "Failed"}: of ${counted(rows.length, "row")}, ${counts.join(", ")}.`;
}

function nameOf({ cell, estimator, quantity }: GateRow): string {
  return [estimator, quantity, cell !== "default" && cell].filter(Boolean).join(", ");
}

function beforeAndAfter({ measure, before, after }: Change): string {
  // A mean has no truth to be measured from, so it needs more digits to show a move.
  const print = (value: number): string =>
    measure === "evaluations" ? formatCount(value) : formatNumber(value, measure === "mean" ? 7 : 2);
  if (Number.isNaN(before) || Number.isNaN(after)) return "";
  return print(before) === print(after) ? print(before) : `${print(before)} → ${print(after)}`;
}

/** What there is to say of a row beyond its status. */
export function findingsIn(row: GateRow): string {
  const findings = row.changes.map((change) => {
    if (!change.finding) return false;
    const { kind, pValue } = change.finding;
    return `${NAMES[change.measure]} ${kind}: ${beforeAndAfter(change)}${pValue > 0 ? ` (p = ${formatNumber(pValue, 1)})` : ""}.`;
  });
  return sentences(row.reason, ...findings, row.status === "new" && "Not in the baseline, so not checked.");
}

/** Failing rows first. Rows with the same thing to say, as when a data file changed, are said once. */
export function findings({ rows }: Comparison): string[] {
  const notable = [...rows.filter(fails), ...rows.filter((row) => !fails(row))].filter(findingsIn);
  return Array.from(groupBy(notable, findingsIn), ([text, each]) => {
    const others = each.length > 5 ? `; and ${each.length - 5} more` : "";
    return `${each.slice(0, 5).map(nameOf).join("; ")}${others}: ${text}`;
  });
}

function keyColumns(rows: readonly GateRow[]): Column<GateRow>[] {
  return [
    { title: "Cell", key: true, entry: ({ cell }) => (rows.every((row) => row.cell === "default") ? undefined : cell) },
    { title: "Estimator", key: true, entry: (row) => row.estimator },
    { title: "Quantity", key: true, entry: (row) => row.quantity },
  ];
}

export function changeTable({ rows }: Comparison): Table {
  const columns = Object.entries(NAMES).map(
    ([measure, title]): Column<GateRow> => ({
      title,
      entry(row) {
        const change = row.changes.find((each) => each.measure === measure);
        if (!change || ((measure === "failures" || measure === "non-positive") && change.before + change.after === 0))
          return undefined;
        const numbers = { after: change.after, before: change.before };
        return { text: beforeAndAfter(change), numbers, tone: change.finding && TONES[change.finding.kind] };
      },
    }),
  );
  const status: Column<GateRow> = { title: "Status", entry: (row) => ({ text: row.status, tone: TONES[row.status] }) };
  return tabulate("Baseline → this run", rows, [...keyColumns(rows), status, ...columns]);
}

export function sensitivityTable({ rows }: Comparison): Table {
  const column = (title: string, key: keyof NonNullable<GateRow["detectable"]>): Column<GateRow> => ({
    title,
    entry({ detectable }) {
      const value = detectable?.[key];
      return value === undefined
        ? undefined
        : { text: Number.isFinite(value) ? formatNumber(value, 2) : "none", numbers: { "": value } };
    },
  });
  const noisy = rows.filter((row) => row.detectable);
  const columns = [
    column("Bias, in SDs", "bias"),
    column("Factor on the SD", "spread"),
    column("Failure rate", "failureRate"),
    column("Coverage", "coverage"),
  ];
  return tabulate("The smallest detectable change", noisy, [...keyColumns(noisy), ...columns]);
}

/** What a pass means. */
export function assurance({ rows, falseAlarmRate, tests, before, after }: Comparison): string {
  const detectable = rows.flatMap((row) => row.detectable ?? []);
  const [bias, spread, failureRate] = (["bias", "spread", "failureRate"] as const).map((key) =>
    maximum(detectable.map((each) => each[key])),
  );
  const percent = (share: number): string => `${formatNumber(100 * share, 2)}%`;
  const sensitivity = Number.isFinite(bias)
    ? `The smallest detectable change in the least sensitive row, caught ${percent(POWER)} of the time for normal errors, is a bias of ${formatNumber(bias, 2)} standard deviations or ${formatNumber(spread, 2)} times the spread.`
    : "Some rows have too few repetitions for any change in bias or spread to be detectable, so a pass says little.";
  return sentences(
    `The baseline has ${counted(before.repetitions, "repetition")} with seed ${before.seed}, and this run ${after.repetitions} with seed ${after.seed}.`,
    `Noise alone fails a check at most ${percent(falseAlarmRate)} of the time, over its ${counted(tests, "test")} together.`,
    detectable.length > 0 && sensitivity,
    failureRate > 0 && `A failure rate of ${percent(failureRate)} would have failed it.`,
  );
}
