import { maximum, sum } from "../../numerics/statistics/moments.ts";
import { countEntry } from "./entries.ts";
import { figureEms, linesOf, piecesOf, textEms } from "./latex-widths.ts";
import { hasMargins, mapRows, type Table, type TableColumn } from "./table.ts";

/** The 345 pt of the article class's text, in ems of its footnote size. */
export const LINE_EMS = 40.5;
/** Between two columns, in ems. */
export const GAP = 1;
/** Keys that are wider would leave each part no room, so the rows are numbered and the numbers are repeated. */
const WIDEST_KEYS = 0.65 * LINE_EMS;
const NARROWEST_TEXT = 7;
const MOST_LINES_OF_TEXT = 6;
const WIDEST_FORCED_TEXT = 18;

export interface SetColumn {
  readonly column: TableColumn;
  /** In ems. */
  readonly width: number;
  readonly wraps: boolean;
  readonly heading: readonly string[];
}

/** Columns that fit across a page together. */
export type Part = readonly SetColumn[];

interface Extent {
  readonly column: TableColumn;
  /** That of its widest entry. */
  readonly natural: number;
  readonly least: number;
}

/**
 * To fit the page, text wraps, and then the columns are shared evenly among parts that each repeat the keys. Nothing is
 * scaled, as a table of twenty columns would shrink past reading.
 */
export function layOut(table: Table): Part[] {
  const extents = table.columns.map(extentOf);
  const declared = extents.filter(({ column }) => column.key);
  const keys = declared.length > 0 ? declared : extents.slice(0, 1);
  const parts = evenly(extents, keys);
  const isCrowded = leastSpan(keys) > WIDEST_KEYS || parts.some((part) => leastSpan(part) > LINE_EMS);
  if (leastSpan(extents) <= LINE_EMS || !isCrowded) return parts.map(widened);
  const numbers = extentOf({
    title: "Row",
    key: true,
    numeric: true,
    entries: mapRows(table, (row) => countEntry(row + 1)),
  });
  const groups = [keys, extents.filter((extent) => !keys.includes(extent))].filter(({ length }) => length > 0);
  return groups.flatMap((group) => evenly([numbers, ...group], [numbers])).map(widened);
}

/** In lines, with its heading and about two for its rules. */
export function heightOf(part: Part, table: Table): number {
  const linesIn = ({ column, width, wraps }: SetColumn, row: number): number =>
    wraps ? linesOf(column.entries[row].text, width).length : 1;
  const rows = mapRows(table, (row) => maximum([1, ...part.map((set) => linesIn(set, row))]));
  return 2 + maximum(part.map(({ heading }) => heading.length)) + sum(rows);
}

function extentOf(column: TableColumn): Extent {
  const { title, entries, numeric } = column;
  const widest = (part: "text" | "margin"): number =>
    maximum(entries.map((entry) => (entry.numbers ? figureEms : textEms)(entry[part] ?? "")));
  const natural = widest("text") + (hasMargins(column) ? textEms(" ") + widest("margin") : 0);
  const heading = Math.max(widestPiece(title), Math.min(textEms(title) / 2.5, NARROWEST_TEXT));
  if (numeric || hasMargins(column)) return { column, natural, least: Math.max(natural, heading) };
  const readable = Math.min(Math.max(natural / MOST_LINES_OF_TEXT, NARROWEST_TEXT), WIDEST_FORCED_TEXT, natural);
  const unbroken = maximum(entries.map(({ text }) => widestPiece(text)));
  return { column, natural, least: Math.max(readable, unbroken, heading) };
}

function widestPiece(text: string): number {
  return maximum(piecesOf(text).map((piece) => textEms(piece.trimEnd())));
}

function span(widths: readonly number[]): number {
  return sum(widths) + GAP * (widths.length - 1);
}

function leastSpan(extents: readonly Extent[]): number {
  return span(extents.map(({ least }) => least));
}

function evenly(all: readonly Extent[], keys: readonly Extent[]): Extent[][] {
  let parts = split(all, keys, LINE_EMS);
  for (let limit = LINE_EMS - 1; parts.length > 1 && limit > 0; limit--) {
    const evener = split(all, keys, limit);
    if (evener.length > parts.length) break;
    parts = evener;
  }
  return parts;
}

function split(all: readonly Extent[], keys: readonly Extent[], limit: number): Extent[][] {
  const parts = [[...keys]];
  for (const extent of all.filter((each) => !keys.includes(each))) {
    const last = parts[parts.length - 1];
    const fits = leastSpan([...last, extent]) <= limit;
    if (fits || last.length === keys.length) last.push(extent);
    else parts.push([...keys, extent]);
  }
  return parts.map((part) => all.filter((extent) => part.includes(extent)));
}

/** The room that is left goes to wrapped text, and then to the headings. */
function widened(part: readonly Extent[]): Part {
  const grown = (from: readonly number[], to: readonly number[]): number[] => {
    const capped = (cap: number): number[] => from.map((width, index) => Math.max(width, Math.min(to[index], cap)));
    let cap = LINE_EMS;
    while (cap > 0 && span(capped(cap)) > LINE_EMS) cap -= 0.25;
    return capped(cap);
  };
  const forEntries = grown(
    part.map(({ least }) => least),
    part.map(({ natural }) => natural),
  );
  const widths = grown(
    forEntries,
    part.map(({ column }) => Math.min(textEms(column.title) + 0.01, NARROWEST_TEXT)),
  );
  return part.map(({ column, natural }, index) => {
    const width = widths[index];
    return { column, width, wraps: natural > width, heading: linesOf(column.title, width) };
  });
}
