import { groupBy } from "../../results/grouping.ts";
import {
  costColumn,
  failedColumn,
  meanWithoutTruthColumn,
  measureColumns as measures,
  nonPositiveColumn,
  stepColumn,
  withoutError,
} from "../content/measure-columns.ts";
import { hasNonPositive, isVector, quantitiesOf, type Result } from "../content/quantities.ts";
import { describeTruths } from "../content/truth.ts";
import { describeAxes, estimatorColumn, type ReportedVariant } from "../content/variants.ts";
import { type Column, type Table, tabulate } from "../tables/table.ts";

const COST_COLUMNS: Column<ReportedVariant>[] = [
  failedColumn,
  costColumn("Evals", "totalCost", "evaluations"),
  costColumn("Time", "ownCost", "seconds"),
];

const ACCURACY_COLUMNS: Column<Result>[] = [
  estimatorColumn,
  stepColumn,
  meanWithoutTruthColumn,
  measures.bias,
  withoutError(measures.standardDeviation),
  withoutError(measures.rmse),
  measures.vrf,
  { ...withoutError(measures.costAdjustedVrf), title: "Adj. VRF" },
  { ...withoutError(measures.coverage), title: "Cover" },
  ...COST_COLUMNS,
];

/** One table for each quantity of each cell. */
export function accuracyTables(variants: readonly ReportedVariant[]): Table[] {
  return [...groupBy(variants, ({ cell }) => cell)].flatMap(([cell, members]) => {
    const where = describeAxes(cell.axes);
    const quantities = quantitiesOf(members);
    if (quantities.length === 0) {
      return [tabulate(where ? `${where}: no estimates` : "No estimates", members, [estimatorColumn, ...COST_COLUMNS])];
    }
    return quantities.flatMap(({ name, results }) => {
      const subject = `${where ? `${where}: ` : ""}${name}`;
      const truth = `truth ${describeTruths(results).join(" or ") || "unknown"}`;
      const title = `${subject}${isVector({ results }) ? ", ranges over its coordinates" : ""}, ${truth}`;
      const table = tabulate(title, results, ACCURACY_COLUMNS);
      return results.some(hasNonPositive) ? [table, naturalScaleTable(subject, results)] : [table];
    });
  });
}

function naturalScaleTable(subject: string, results: readonly Result[]): Table {
  return tabulate(
    `${subject} on the natural scale, with the zero and negative estimates that the log scale leaves out`,
    results,
    [estimatorColumn, nonPositiveColumn, measures.relativeBias, measures.relativeRmse, measures.relativeVrf],
  );
}
