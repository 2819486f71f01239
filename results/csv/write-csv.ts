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
      for (const chunk of chunks(header, rows)) writeFileSync(file, textOf(chunk));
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

function* chunks(header: readonly string[], rows: Iterable<readonly Field[]>): Generator<(readonly Field[])[]> {
  let chunk: (readonly Field[])[] = [header];
  for (const row of rows) {
    chunk.push(row);
    if (chunk.length < CHUNK_ROWS) continue;
    yield chunk;
    chunk = [];
  }
  yield chunk;
}

/** Only text may need quotes, and a chunk holds few different texts, so each is encoded once. */
function textOf(rows: readonly (readonly Field[])[]): string {
  const known = new Map<string, string>();
  const encoded = (field: Field): string => {
    if (typeof field !== "string") return formatField(field);
    if (!known.has(field)) known.set(field, stringify([[formatField(field)]], { eof: false }));
    return known.get(field) as string;
  };
  return rows.map((row) => `${row.map(encoded).join(",")}\n`).join("");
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
