import { randomUUID } from "node:crypto";
import { closeSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { stringify } from "csv-stringify/sync";
import type { Axis } from "../store/manifest.ts";

export type Field = string | number | boolean | undefined;

const CHUNK_ROWS = 5000;

/** Holds one chunk of rows at a time. The file appears whole or not at all. */
export function writeCsv(path: string, header: readonly string[], rows: Iterable<readonly Field[]>): void {
  const temporary = `${path}.${randomUUID()}.tmp`;
  const file = openSync(temporary, "w");
  try {
    try {
      for (const chunk of chunks(header, rows)) writeFileSync(file, stringify(chunk));
    } finally {
      closeSync(file);
    }
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** A name that another column has is prefixed with `sweep_`. */
export function axisColumns(axes: readonly Axis[], columns: readonly string[]): string[] {
  const taken = new Set([...columns, ...axes.map(({ name }) => name)]);
  return axes.map(({ name }) => {
    let column = name;
    if (columns.includes(name)) while (taken.has(column)) column = `sweep_${column}`;
    taken.add(column);
    return column;
  });
}

function* chunks(header: readonly string[], rows: Iterable<readonly Field[]>): Generator<string[][]> {
  let chunk = [header.map(formatField)];
  for (const row of rows) {
    chunk.push(row.map(formatField));
    if (chunk.length < CHUNK_ROWS) continue;
    yield chunk;
    chunk = [];
  }
  yield chunk;
}

/** Numbers read back exactly, with infinities as R spells them. An apostrophe stops a spreadsheet from running text. */
export function formatField(field: Field): string {
  if (typeof field === "string")
    return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(field) && !isNumeral(field) ? `'${field}` : field;
  if (field === undefined || Number.isNaN(field)) return "";
  if (field === Infinity) return "Inf";
  return field === -Infinity ? "-Inf" : String(field);
}

function isNumeral(text: string): boolean {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);
}
