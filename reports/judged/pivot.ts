import { distinct, groupBy } from "../../results/grouping.ts";
import type { JudgedTable } from "../../results/judgement/display-data.ts";
import type { JudgedComparison, Row } from "../../results/judgement/judgement.ts";
import { parseQuantity } from "../../results/store/quantity-name.ts";
import { sentences } from "../format/text.ts";
import { settingEntry } from "../tables/entries.ts";
import { type Column, type Table, tabulate } from "../tables/table.ts";
import { absences, entryKey, rowEntry } from "./row-entry.ts";
import { dimensionTitle, type Wording } from "./wording.ts";

/** By measure and quantity, less the name of the comparison. */
const COMPARISON_HEADINGS = new Map([
  ["mean logBayesFactor", "Mean log Bayes factor"],
  ["truth logBayesFactor", "True log Bayes factor"],
  ["mean modelProbability", "Mean probability"],
  ["truth modelProbability", "True probability"],
  ["selectionRate chosen", "Chosen"],
  ["selectionRate correctChoice", "Right choice"],
]);

/** A table that the experiment file declares: one for each of its panels. */
export function declaredTables(declared: JudgedTable, wording: Wording): Table[] {
  const { title, note, rows, columns, panels, data } = declared;
  // Where coordinates have a side of their own, a vector is one quantity, or its entries would lie along a diagonal.
  const hasCoordinates = [...rows, ...columns].includes("coordinate");
  const named = (row: Row): Row => (hasCoordinates ? { ...row, quantity: parseQuantity(row.quantity).base } : row);
  return [...groupBy(data, (row) => wording.place(row, panels))].map(([panel, members]) => {
    const subject = wording.subject(members);
    const heading = (row: Row): string => wording.place(row, columns) || subject;
    const caption = sentences(note, columns.length > 0 && `Entries: ${subject}.`);
    return pivot(panel ? `${title}: ${panel}` : title, caption, members.map(named), rows, heading, wording);
  });
}

export function comparisonTable({ name, along, against, rows }: JudgedComparison, wording: Wording): Table {
  const otherAxes = Object.keys(rows[0]?.axes ?? {}).filter((axis) => axis !== along);
  const heading = ({ measure, quantity }: Row): string =>
    COMPARISON_HEADINGS.get(`${measure} ${quantity.split(".")[0]}`) ?? wording.measure(measure, quantity);
  const order = [...COMPARISON_HEADINGS.values()];
  return pivot(
    `Models compared along ${along}${name ? ` (${name})` : ""}`,
    `Bayes factors are against ${along} = ${against}. The models have equal prior probabilities. Chosen and right choice are shares of the repetitions.`,
    rows.toSorted((left, right) => order.indexOf(heading(left)) - order.indexOf(heading(right))),
    [...otherAxes, "estimator", along],
    heading,
    wording,
  );
}

/** Tidy rows spread over columns, with the lines nested in the order of `dimensions`. */
function pivot(
  title: string,
  caption: string,
  data: readonly Row[],
  dimensions: readonly string[],
  headingOf: (row: Row) => string,
  wording: Wording,
): Table {
  const nested = dimensions.reduce<(readonly Row[])[]>(
    (groups, dimension) =>
      groups.flatMap((group) => [...groupBy(group, (row) => wording.position(row, dimension)).values()]),
    [data],
  );
  const lines = nested
    .filter((line) => line.length > 0)
    .map((line) => ({ first: line[0], slots: groupBy(line, headingOf) }));
  const keys = dimensions.map(
    (dimension): Column<(typeof lines)[number]> => ({
      title: dimensionTitle(dimension),
      key: true,
      entry: ({ first }) => settingEntry(wording.position(first, dimension)),
    }),
  );
  const body = distinct(data.map(headingOf)).map(
    (heading): Column<(typeof lines)[number]> => ({
      title: heading,
      entry: ({ slots }) =>
        slots.has(heading) ? rowEntry(slots.get(heading)?.find(({ value }) => value !== undefined)) : undefined,
    }),
  );
  return tabulate(
    title,
    lines,
    [...keys, ...body],
    sentences(caption, entryKey(data), absences(data), wording.yardstickNote(data)),
  );
}
