import { mean } from "../../numerics/statistics/moments.ts";
import { distinct, groupBy } from "../../results/grouping.ts";
import type { Measured } from "../../results/measures/summary.ts";
import { sentences } from "../format/text.ts";
import { shadedEntry } from "../tables/entries.ts";
import { logShading } from "../tables/shades.ts";
import { type Column, type Entry, type Table, tabulate } from "../tables/table.ts";
import { hasNonPositive, hasTruth, isVector, type Quantity, type Result, standardDeviationOf } from "./quantities.ts";
import { axisColumns, describeAxes, yardstickNote } from "./variants.ts";

/** The RMSE of every result, or without a truth its SD. Whichever are more, the cells or the estimators, run down the side. */
export function heatMap({ name, results }: Quantity): Table {
  const isKnown = results.some(hasTruth);
  const sizeOf = ({ coordinates }: Result): Measured | undefined => {
    const sizes = coordinates.flatMap((summary) => (isKnown ? summary.rmse : standardDeviationOf(summary)) ?? []);
    if (sizes.length === 0) return undefined;
    return { value: mean(sizes.map(({ value }) => value)), mcse: mean(sizes.map(({ mcse }) => mcse)) };
  };
  const shading = logShading(results.flatMap((result) => sizeOf(result)?.value ?? []));
  const entryOf = (result: Result | undefined): Entry | undefined => {
    const size = result && sizeOf(result);
    if (!size) return result && { text: "–" };
    const entry = shadedEntry(size, shading);
    return isPartial(result) ? { ...entry, text: `${entry.text}*` } : entry;
  };

  const [estimatorOf, cellOf] = [
    ({ name }: Result): string => name,
    ({ cell }: Result): string => describeAxes(cell.axes),
  ];
  const hasCellsDown = distinct(results.map(cellOf)).length > distinct(results.map(estimatorOf)).length;
  const [down, across] = hasCellsDown ? [cellOf, estimatorOf] : [estimatorOf, cellOf];
  const rows = [...groupBy(results, down).values()].map((members) => ({ ...members[0], members }));
  const columns: Column<(typeof rows)[number]>[] = [
    ...(hasCellsDown ? axisColumns(rows) : [{ title: "Estimator", key: true, entry: estimatorOf }]),
    ...distinct(results.map(across)).map((title) => ({
      title,
      entry: ({ members }: (typeof rows)[number]) => entryOf(members.find((result) => across(result) === title)),
    })),
  ];
  const note = sentences(
    isVector({ results }) && "Figures are means over the coordinates.",
    results.some(isPartial) && "* It leaves out failed repetitions, or zero and negative estimates.",
    yardstickNote(results),
  );
  return { ...tabulate(`${isKnown ? "RMSE" : "SD"} of ${name}`, rows, columns, note), screenNote: shading.key };
}

function isPartial(result: Result): boolean {
  return result.summary.failed > 0 || hasNonPositive(result);
}
