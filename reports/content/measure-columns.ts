import { sum } from "../../numerics/statistics/moments.ts";
import type { MeanCost, Measured, QuantitySummary, Ratio } from "../../results/measures/summary.ts";
import { countEntry, measuredEntry, rangeEntry, ratioEntry, secondsEntry, settingEntry } from "../tables/entries.ts";
import type { Column } from "../tables/table.ts";
import { type Result, standardDeviationOf, varianceOf } from "./quantities.ts";
import type { ReportedVariant } from "./variants.ts";

/** A scalar's figure with its error, or a vector's range over its coordinates. */
function column(title: string, pick: (summary: QuantitySummary) => Measured | Ratio | undefined): Column<Result> {
  return {
    title,
    entry: ({ coordinates }) => {
      const figures = coordinates.flatMap((summary) => pick(summary) ?? []);
      return rangeEntry(figures.map((figure) => ("mcse" in figure ? measuredEntry(figure) : ratioEntry(figure))));
    },
  };
}

export const measureColumns = {
  mean: column("Mean", (summary) => summary.mean),
  bias: column("Bias", (summary) => summary.bias),
  variance: column("Variance", varianceOf),
  standardDeviation: column("SD", standardDeviationOf),
  rmse: column("RMSE", (summary) => summary.rmse),
  meanAbsoluteError: column("Mean absolute error", (summary) => summary.meanAbsoluteError),
  medianAbsoluteError: column("Median absolute error", (summary) => summary.medianAbsoluteError),
  reportedError: column("Reported error", (summary) => summary.reportedError),
  coverage: column("Coverage", (summary) => summary.coverage),
  vrf: column("VRF", (summary) => summary.vrf),
  costAdjustedVrf: column("Cost-adjusted VRF", (summary) => summary.costAdjustedVrf),
  relativeBias: column("Relative bias", (summary) => summary.relative?.bias),
  relativeRmse: column("Relative RMSE", (summary) => summary.relative?.rmse),
  relativeVrf: column("VRF", (summary) => summary.relative?.vrf),
};

/** The mean estimate, for the rows that have no truth to take a bias from. */
export const meanWithoutTruthColumn = column("Mean", (summary) => (summary.bias ? undefined : summary.mean));

export const stepColumn: Column<Result> = {
  title: "At step",
  key: true,
  entry: ({ step }) => (step === undefined ? undefined : settingEntry(step)),
};

export const nonPositiveColumn: Column<Result> = {
  title: "Zero or negative",
  entry: ({ coordinates }) => {
    const count = sum(coordinates.map(({ nonPositive }) => nonPositive));
    return count > 0 ? { ...countEntry(count), tone: "bad" } : undefined;
  },
};

export const failedColumn: Column<ReportedVariant> = {
  title: "Failed",
  entry: ({ summary: { failed, repetitions } }) =>
    failed > 0
      ? { text: `${failed}/${repetitions}`, numbers: { "": failed, "out of": repetitions }, tone: "bad" }
      : undefined,
};

/** Blank until a repetition has run, where a zero would read as free. */
export function costColumn(
  title: string,
  scope: "ownCost" | "totalCost",
  kind: keyof MeanCost,
): Column<ReportedVariant> {
  const entryOf = kind === "seconds" ? secondsEntry : countEntry;
  return { title, entry: ({ summary }) => (summary.repetitions > 0 ? entryOf(summary[scope][kind]) : undefined) };
}

/** The same digits without the error beside them, where there is no room. A range keeps both its ends. */
export function withoutError(full: Column<Result>): Column<Result> {
  return {
    ...full,
    entry: (result) => {
      const entry = full.entry(result);
      return typeof entry === "object" && result.coordinates.length === 1 ? { ...entry, margin: undefined } : entry;
    },
  };
}
