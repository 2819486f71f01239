import { indicatorOf, labelsOf, numbersOf } from "./table/columns.ts";
import { gridOf } from "./table/grid.ts";
import { resolveName } from "./table/names.ts";
import { readText } from "./text.ts";

/** A user's table. Only the columns asked for must be clean; a bad cell throws an InputError with its row and column. */
export interface Table {
  /** The data columns in order, without R's row names or pandas' unnamed index. */
  readonly names: readonly string[];
  readonly rows: number;
  /** Finite numbers, with either decimal mark. */
  numbers(name: string): Float64Array;
  /** Text, from all rows or from the first so many. */
  labels(name: string, rows?: number): string[];
  /** A binary response, written as 0 and 1, true and false, or yes and no. */
  indicator(name: string): Float64Array;
  /** The header that `name` matches, ignoring case and surrounding spaces. An exact match wins. */
  resolve(name: string): string;
}

export function readTable(path: string): Table {
  return parseTable(readText(path), path);
}

/** `text` is decoded already, and `file` is only for messages. */
export function parseTable(text: string, file: string): Table {
  const grid = gridOf(text, file);
  const names = [...grid.positions.keys()];
  const resolve = (name: string): string => resolveName(name, names, { file, line: grid.headerLine });
  return {
    names,
    rows: grid.rows.length,
    numbers: (name) => numbersOf(grid, resolve(name)),
    labels: (name, rows) => labelsOf(grid, resolve(name), rows),
    indicator: (name) => indicatorOf(grid, resolve(name)),
    resolve,
  };
}
