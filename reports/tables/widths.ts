import { maximum, sum } from "../../numerics/statistics/moments.ts";
import { inOneLine } from "../format/numbers.ts";
import type { Entry, Table, TableColumn } from "./table.ts";

const LONGEST_UNWRAPPED = 30;
const GAP = 3;

/** Text that is long enough to wrap. */
export function isSentence({ text, numbers }: Entry): boolean {
  return !numbers && text.length > LONGEST_UNWRAPPED;
}

export function isProse({ entries }: TableColumn): boolean {
  return entries.some(isSentence);
}

/** With its sentences and headings wrapped. */
export function widthInCharacters({ columns }: Table): number {
  const widthOf = (column: TableColumn): number => {
    const texts = [...column.title.split(" "), ...column.entries.map(inOneLine)];
    return isProse(column) ? LONGEST_UNWRAPPED : maximum(texts.map(({ length }) => length));
  };
  return sum(columns.map((column) => widthOf(column) + GAP));
}
