import { distinct, groupBy } from "../../results/grouping.ts";
import type { Manifest, Method } from "../../results/store/manifest.ts";
import { type Table, tabulate } from "../tables/table.ts";
import { type ReportedVariant, yardstickNote } from "./variants.ts";

const LONGEST_OPTION = 160;

export function methodTables({ cells }: Manifest, variants: readonly ReportedVariant[]): Table[] {
  const targets = cells.map(({ target }) => ({
    name: target.id,
    method: { ...target, options: { dimension: target.dimension, ...target.options } },
  }));
  const samplers = variants.flatMap(({ entry: { sampler } }) =>
    sampler ? [{ name: sampler.id, method: sampler }] : [],
  );
  const estimators = variants.map(({ name, entry }) => ({ name, method: entry }));
  return [
    methodTable("Target", targets),
    methodTable("Sampler", samplers),
    methodTable("Estimator", estimators, yardstickNote(variants)),
  ];
}

/** A method has one row, however many cells use it. */
function methodTable(role: string, uses: readonly { name: string; method: Method }[], note?: string): Table {
  const rows = [...groupBy(uses, ({ name, method }) => JSON.stringify([name, method.id])).values()];
  return tabulate(
    `${role}s`,
    rows,
    [
      { title: role, key: true, entry: ([{ name }]) => name },
      { title: "Id", entry: ([{ name, method }]) => (name === method.id ? undefined : method.id) },
      { title: "Summary", entry: ([{ method }]) => method.summary },
      { title: "Source", entry: ([{ method }]) => method.citation },
      { title: "Options", entry: (row) => describeOptions(row.map(({ method }) => method.options)) },
    ],
    note,
  );
}

/** An option that differs between cells lists its values. Long ones are cut, since the experiment is shown in full. */
function describeOptions(uses: readonly Method["options"][]): string {
  const settings = uses.flatMap((options) => Object.entries(options)).filter(([, value]) => value !== undefined);
  return [...groupBy(settings, ([name]) => name)]
    .map(([name, values]) => {
      const text = distinct(values.map(([, value]) => describeValue(value))).join(" or ");
      return `${name}: ${text.length > LONGEST_OPTION ? `${text.slice(0, LONGEST_OPTION)}…` : text}`;
    })
    .join("; ");
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(describeValue).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${describeValue(field)}`);
  return `{${fields.join(", ")}}`;
}
