import { distinct } from "../../results/grouping.ts";
import type { Summary, VariantSummary } from "../../results/measures/summary.ts";
import type { AxisValue, CellEntry, VariantEntry } from "../../results/store/manifest.ts";
import type { Series } from "../../results/store/series.ts";
import type { StoredRun } from "../../results/store/stored-run.ts";
import { settingEntry } from "../tables/entries.ts";
import type { Column } from "../tables/table.ts";

/** All that is known of one estimator in one cell. */
export interface ReportedVariant {
  /** Its label, with a dagger if it is a yardstick. */
  readonly name: string;
  readonly cell: CellEntry;
  readonly entry: VariantEntry;
  readonly series: Series;
  readonly summary: VariantSummary;
}

export function reportedVariants({ manifest, series }: StoredRun, { variants }: Summary): ReportedVariant[] {
  const cells = new Map(manifest.cells.map((cell) => [cell.name, cell]));
  return variants.map((summary) => {
    const cell = cells.get(summary.cell);
    const entry = cell?.variants.find(({ label }) => label === summary.estimator);
    const results = entry && series.get(entry.series);
    if (!cell || !entry || !results) throw new Error(`The run has no "${summary.estimator}" in "${summary.cell}".`);
    return { name: markedLabel(entry), cell, entry, series: results, summary };
  });
}

export const YARDSTICK_NOTE = "† A yardstick: it is shown the truth, so it is not a method for real use.";

export function markedLabel({ label, yardstick }: Pick<VariantEntry, "label" | "yardstick">): string {
  return yardstick ? `${label} †` : label;
}

export function yardstickNote(variants: readonly ReportedVariant[]): string | undefined {
  return variants.some(({ entry }) => entry.yardstick) ? YARDSTICK_NOTE : undefined;
}

/** As `draws = 1000, dimension = 2`. Empty without a sweep. */
export function describeAxes(
  axes: Readonly<Record<string, AxisValue>>,
  names: readonly string[] = Object.keys(axes),
): string {
  return names.map((name) => `${name} = ${axes[name]}`).join(", ");
}

/** One column for each swept axis. */
export function axisColumns<Row extends Pick<ReportedVariant, "cell">>(rows: readonly Row[]): Column<Row>[] {
  return distinct(rows.flatMap(({ cell }) => Object.keys(cell.axes))).map((name) => ({
    title: name,
    key: true,
    entry: ({ cell }) => (Object.hasOwn(cell.axes, name) ? settingEntry(cell.axes[name]) : undefined),
  }));
}

export const estimatorColumn: Column<ReportedVariant> = { title: "Estimator", key: true, entry: ({ name }) => name };

export function keyColumns(variants: readonly ReportedVariant[]): Column<ReportedVariant>[] {
  return [...axisColumns(variants), estimatorColumn];
}
