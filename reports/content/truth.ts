import { mean } from "../../numerics/statistics/moments.ts";
import { distinct, groupBy } from "../../results/grouping.ts";
import type { QuantitySummary } from "../../results/measures/summary.ts";
import { inOneLine } from "../format/numbers.ts";
import { measuredEntry, rangeEntry } from "../tables/entries.ts";
import { type Entry, type Table, tabulate } from "../tables/table.ts";
import { hasTruth, type Quantity, type Result } from "./quantities.ts";
import { axisColumns, describeAxes } from "./variants.ts";

/** Quadrature finds a truth of zero only to rounding. Below this share of the RMSE, its digits mean nothing. */
const ZERO_BY_QUADRATURE = 1e-11;
const KINDS = { exact: "exact", quadrature: "by quadrature", reference: "reference value" };

/** Each different truth of some results, with its kind: as `-47.87 (exact)`. */
export function describeTruths(results: readonly Result[]): string[] {
  return distinct(results.filter(hasTruth).map(describeTruth));
}

/** Along those axes alone that move it. */
export function truthTable({ name, results }: Quantity): Table {
  const estimated = results.filter(({ coordinates }) => coordinates.length > 0);
  const all = distinct(estimated.flatMap(({ cell }) => Object.keys(cell.axes)));
  const placesAlong = (axes: readonly string[]): Result[][] => [
    ...groupBy(estimated, ({ cell }) => describeAxes(cell.axes, axes)).values(),
  ];
  const settles = (axes: readonly string[]): boolean =>
    placesAlong(axes).every((place) => distinct(place.map(describeTruth)).length === 1);
  const needed = all.reduceRight((axes, axis) => {
    const fewer = axes.filter((other) => other !== axis);
    return settles(fewer) ? fewer : axes;
  }, all);
  const rows = placesAlong(needed).flatMap((place) =>
    [...groupBy(place.filter(hasTruth), describeTruth).values()].map(([first]) => first),
  );
  return tabulate(`Truth of ${name}`, rows, [
    ...axisColumns(rows).filter(({ title }) => needed.includes(title)),
    { title: "Truth", entry: truthEntry },
    { title: "Kind", entry: kindOf },
  ]);
}

function describeTruth(result: Result): string {
  const entry = truthEntry(result);
  return entry ? `${inOneLine(entry)} (${kindOf(result)})` : kindOf(result);
}

/** A truth that changes with the data has no one value to show. */
function truthEntry({ coordinates, series }: Result): Entry | undefined {
  const entryOf = ({ quantity, truth, truthVaries, truthKind, rmse }: QuantitySummary): Entry[] => {
    if (truth === undefined || truthVaries) return [];
    const errors = series.quantities.get(quantity)?.truthError?.filter(Number.isFinite) ?? [];
    const isNoise = truthKind === "quadrature" && Math.abs(truth) < ZERO_BY_QUADRATURE * (rmse?.value ?? 0);
    return [measuredEntry({ value: isNoise ? 0 : truth, mcse: errors.length > 0 ? mean(errors) : 0 })];
  };
  return rangeEntry(coordinates.flatMap(entryOf));
}

function kindOf({ coordinates }: Result): string {
  const kinds = distinct(coordinates.flatMap(({ truthKind }) => (truthKind ? [KINDS[truthKind]] : [])));
  const varies = coordinates.some(({ truthVaries }) => truthVaries);
  return [...kinds, ...(varies ? ["different in each repetition"] : [])].join(", ");
}
