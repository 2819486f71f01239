import type { Printed } from "../format/numbers.ts";

/** Stresses what the words already say, so nothing depends on seeing it. */
export type Tone = "good" | "bad" | "unsure" | "quiet";

/** What one row holds in one column. */
export interface Entry extends Printed {
  /**
   * The numbers behind a figure, unrounded. They sort the column, by the first, and each is a column of the CSV file,
   * where its key is added to the column's title.
   */
  readonly numbers?: Readonly<Record<string, number>>;
  /** A CSV file gets its text and not its numbers, as it must for a figure quoted from a paper. */
  readonly verbatim?: boolean;
  readonly tone?: Tone;
  /** In a heat map, its position among the `SHADES`. */
  readonly shade?: number;
  /** Shown while the pointer rests on it. */
  readonly hover?: string;
  /** A path relative to the page. */
  readonly link?: string;
}

export interface Column<Row> {
  readonly title: string;
  /** It says which row this is, so it is repeated where a table is split. */
  readonly key?: boolean;
  readonly entry: (row: Row) => Entry | string | undefined;
}

export interface TableColumn {
  readonly title: string;
  readonly key: boolean;
  readonly numeric: boolean;
  /** By row. */
  readonly entries: readonly Entry[];
}

/** The one model behind HTML, the terminal, CSV, Markdown and LaTeX. Its text is raw: each writer escapes it. */
export interface Table {
  readonly title: string;
  readonly note?: string;
  /** About shades and hover texts, which a saved table lacks. Only the page adds it to the note. */
  readonly screenNote?: string;
  readonly length: number;
  readonly columns: readonly TableColumn[];
}

/** Columns with nothing in them are left out. */
export function tabulate<Row>(
  title: string,
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  note?: string,
): Table {
  const filled = columns
    .map((column) => {
      const entries = rows.map((row) => asEntry(column.entry(row)));
      const numeric = entries.some((entry) => entry.numbers);
      return { title: column.title, key: column.key ?? false, numeric, entries };
    })
    .filter(({ entries }) => entries.some((entry) => entry.text !== ""));
  return { title, note, length: rows.length, columns: filled };
}

export function mapRows<Result>({ length }: Table, convert: (row: number) => Result): Result[] {
  return Array.from({ length }, (_, row) => convert(row));
}

export function hasMargins({ entries }: TableColumn): boolean {
  return entries.some((entry) => entry.margin);
}

function asEntry(entry: Entry | string | undefined): Entry {
  return typeof entry === "object" ? entry : { text: entry ?? "" };
}
