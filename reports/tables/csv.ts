import { stringify } from "csv-stringify/sync";
import { formatField } from "../../results/csv/write-csv.ts";
import { inOneLine } from "../format/numbers.ts";
import { printable } from "../format/text.ts";
import { mapRows, type Table, type TableColumn } from "./table.ts";

/** Unrounded, with errors and the ends of intervals in columns of their own. No text can run as a formula. */
export function csvTable(table: Table): string {
  const fields = table.columns.flatMap(fieldsOf);
  const rows = mapRows(table, (row) => fields.map(({ values }) => values[row]));
  return stringify([fields.map(({ title }) => inert(title)), ...rows], { bom: true });
}

function fieldsOf({ title, entries }: TableColumn): { title: string; values: string[] }[] {
  const named = new Set(entries.flatMap(({ numbers = {} }) => Object.keys(numbers)));
  const keys = named.size > 0 ? [...named] : [""];
  return keys.map((key, position) => ({
    title: `${title} ${key}`.trim(),
    values: entries.map((entry) => {
      if (!entry.numbers || entry.verbatim) return position === 0 ? inert(inOneLine(entry)) : "";
      return formatField(entry.numbers[key]);
    }),
  }));
}

function inert(text: string): string {
  return formatField(printable(text));
}
