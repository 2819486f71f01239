import { distinct, groupBy } from "../../results/grouping.ts";
import type { MeanCost } from "../../results/measures/summary.ts";
import { formatCount } from "../format/numbers.ts";
import { sentences } from "../format/text.ts";
import { countEntry, settingEntry } from "../tables/entries.ts";
import { type Column, type Entry, type Table, tabulate } from "../tables/table.ts";
import { costColumn } from "./measure-columns.ts";
import { keyColumns, type ReportedVariant, yardstickNote } from "./variants.ts";

const CHAIN_TITLES = new Map([
  ["sampler.acceptance", "Acceptance rate"],
  ["sampler.effectiveSize", "Effective sample size"],
  ["sampler.rHat", "R-hat"],
]);

const SPREAD_NOTE = "The mean over the repetitions, then the least and the greatest.";

export function failureTable(variants: readonly ReportedVariant[]): Table {
  const rows = variants.flatMap((variant) => variant.summary.failures.map((failure) => ({ ...variant, failure })));
  return tabulate<(typeof rows)[number]>(
    "Failed repetitions",
    rows,
    [
      ...keyColumns(rows),
      { title: "Kind", entry: ({ failure }) => failure.kind },
      { title: "Failed", entry: ({ failure }) => settingEntry(failure.count) },
      { title: "Out of", entry: ({ summary }) => settingEntry(summary.repetitions) },
      { title: "First in", entry: ({ failure }) => settingEntry(failure.example.repetition) },
      { title: "Its reason", entry: ({ failure }) => failure.example.reason },
    ],
    "Failed repetitions are not redrawn, and no measure of accuracy includes them.",
  );
}

export function costTable(variants: readonly ReportedVariant[]): Table {
  const beyondDensities = variants.some(({ summary: { totalCost } }) => totalCost.evaluations > totalCost.densities);
  const share = (title: string, kind: keyof MeanCost): Column<ReportedVariant> => ({
    title,
    entry: ({ summary: { totalCost } }) => (totalCost[kind] > 0 ? countEntry(totalCost[kind]) : undefined),
  });
  return tabulate(
    "Cost of one repetition",
    variants,
    [
      ...keyColumns(variants),
      { title: "Repetitions run", entry: ({ summary }) => settingEntry(summary.repetitions) },
      costColumn("Own evaluations", "ownCost", "evaluations"),
      costColumn("Total evaluations", "totalCost", "evaluations"),
      ...(beyondDensities ? [share("Of which gradients", "gradients"), share("Of which Hessians", "hessians")] : []),
      costColumn("Own time", "ownCost", "seconds"),
      costColumn("Total time", "totalCost", "seconds"),
    ],
    sentences(
      "Means over the repetitions. Totals include, in full, the shared stages that the estimator used, such as posterior draws.",
      yardstickNote(variants),
    ),
  );
}

/** Estimators that share their chains share a row. */
export function chainTable(variants: readonly ReportedVariant[]): Table {
  const sampled = variants.filter((variant) => diagnosticNames(variant).some((name) => CHAIN_TITLES.has(name)));
  const chains = groupBy(sampled, ({ cell, summary }) =>
    JSON.stringify([cell.name, [...CHAIN_TITLES.keys()].map((name) => summary.diagnostics[name])]),
  );
  const rows = [...chains.values()].map((users) => ({ ...users[0], name: users.map(({ name }) => name).join(", ") }));
  const columns = [...CHAIN_TITLES].map(([name, title]) => ({
    title,
    entry: (variant: ReportedVariant) => diagnosticEntry(variant, name),
  }));
  return tabulate("Chain diagnostics", rows, [...keyColumns(rows), ...columns], SPREAD_NOTE);
}

/** One row a diagnostic, since each estimator has its own. */
export function diagnosticTable(variants: readonly ReportedVariant[]): Table {
  const rows = distinct(variants.flatMap(diagnosticNames))
    .filter((diagnostic) => !CHAIN_TITLES.has(diagnostic))
    .flatMap((diagnostic) =>
      variants.filter((each) => diagnosticNames(each).includes(diagnostic)).map((each) => ({ ...each, diagnostic })),
    );
  return tabulate<(typeof rows)[number]>(
    "Other diagnostics",
    rows,
    [
      { title: "Diagnostic", key: true, entry: ({ diagnostic }) => diagnostic },
      ...keyColumns(rows),
      { title: "Value", entry: (row) => diagnosticEntry(row, row.diagnostic) },
    ],
    SPREAD_NOTE,
  );
}

function diagnosticNames({ summary }: ReportedVariant): string[] {
  return Object.keys(summary.diagnostics);
}

function diagnosticEntry({ summary }: ReportedVariant, name: string): Entry | undefined {
  if (!Object.hasOwn(summary.diagnostics, name)) return undefined;
  const { mean, min, max } = summary.diagnostics[name];
  // R-hat is read by how far it is above 1.
  const print = (value: number): string =>
    name === "sampler.rHat" && value < 10 ? value.toFixed(3) : formatCount(value);
  const margin = min === max ? undefined : `(${print(min)} to ${print(max)})`;
  return { text: print(mean), margin, numbers: { "": mean, least: min, greatest: max } };
}
