import { InputError, type Place } from "../../errors/input-error.ts";
import type { Grid } from "./grid.ts";
import { type DecimalMark, isMissing, isNumeral, numberIn, provenMark } from "./numerals.ts";

const TRUTH_VALUES = new Map([
  ...["true", "t", "yes", "y"].map((word) => [word, 1] as const),
  ...["false", "f", "no", "n"].map((word) => [word, 0] as const),
]);
const marksOfTables = new WeakMap<Grid, ReadonlySet<DecimalMark | undefined>>();

export function labelsOf(grid: Grid, name: string, rows?: number): string[] {
  const cells = cellsOf(grid, name).slice(0, rows);
  // "None" and "-" are often real categories.
  const missing = cells.findIndex((cell) => /^(|NA|N\/A|#N\/A|<NA>|NaN|nan|NULL)$/.test(cell));
  if (missing >= 0) throw cellError(placeOf(grid, missing), missing, name, describeMissing(cells[missing]));
  return cells;
}

export function numbersOf(grid: Grid, name: string): Float64Array {
  const cells = cellsOf(grid, name);
  const mark = decimalMarkOf(grid, name, cells);
  return Float64Array.from(cells, (cell, row) => {
    const value = numberIn(cell, mark);
    if (Number.isFinite(value)) return value;
    throw cellError(placeOf(grid, row), row, name, describeUnreadable(cell));
  });
}

export function indicatorOf(grid: Grid, name: string): Float64Array {
  return Float64Array.from(cellsOf(grid, name), (cell, row) => {
    const value = /^[01]([.,](0{1,2}|0{4,}))?$/.test(cell) ? Number(cell[0]) : TRUTH_VALUES.get(cell.toLowerCase());
    const number = value ?? (cell.includes(",") ? Number.NaN : numberIn(cell, "."));
    if (number === 0 || number === 1) return number;
    const problem = isMissing(cell) ? describeMissing(cell) : `${quote(cell)} is not 0 or 1, true or false, yes or no.`;
    throw cellError(placeOf(grid, row), row, name, problem);
  });
}

/** The column's own cells decide. Only if all of them could be read either way does the rest of the table. */
function decimalMarkOf(grid: Grid, name: string, cells: readonly string[]): DecimalMark {
  const marks = cells.map(provenMark);
  const [point, comma] = [marks.indexOf("."), marks.indexOf(",")];
  if (point >= 0 && comma >= 0) {
    const [first, second] = point < comma ? [point, comma] : [comma, point];
    const problem = `${quote(cells[second])} has another decimal mark than ${quote(cells[first])} in row ${first + 1}.`;
    throw cellError(placeOf(grid, second), second, name, problem);
  }
  const unclear = cells.findIndex(
    (cell, row) => !marks[row] && isNumeral(cell) && numberIn(cell, ".") !== numberIn(cell, ","),
  );
  if (unclear < 0) return comma >= 0 ? "," : ".";
  const [cell, own] = [cells[unclear], marks[Math.max(point, comma)]];
  if (own && cell.includes(own)) return own;

  const proven = new Set(own ? [own] : marksOf(grid));
  // A point is a decimal mark by custom, except between semicolons, which go with decimal commas.
  if (!own && cell.includes(".") && grid.delimiter !== ";") proven.add(".");
  if (proven.has(".") !== proven.has(",")) return proven.has(".") ? "." : ",";
  const readings = [numberIn(cell, "."), numberIn(cell, ",")].sort((left, right) => left - right).join(" or ");
  const fix = "Save the table without thousands separators, or with another number of decimals.";
  throw cellError(placeOf(grid, unclear), unclear, name, `${quote(cell)} could be ${readings}. ${fix}`);
}

/** The decimal marks that some cell of the table proves. */
export function marksOf(grid: Grid): ReadonlySet<DecimalMark | undefined> {
  const marks =
    marksOfTables.get(grid) ?? new Set(grid.rows.flatMap(({ cells }) => [...new Set(cells.map(provenMark))]));
  marksOfTables.set(grid, marks);
  return marks;
}

function cellsOf({ positions, rows }: Grid, name: string): string[] {
  const position = positions.get(name) as number;
  return rows.map(({ cells }) => cells[position]);
}

function placeOf({ file, rows }: Grid, row: number): Place {
  return { file, line: rows[row].line };
}

export function cellError(place: Place, row: number, name: string, problem: string): InputError {
  return new InputError(`Row ${row + 1}, column "${name}": ${problem}`, place);
}

export function describeUnreadable(cell: string): string {
  return isMissing(cell) ? describeMissing(cell) : `${quote(cell)} is not a finite number.`;
}

function describeMissing(cell: string): string {
  return `the value is missing (${cell === "" ? "an empty cell" : quote(cell)}). Fill it in, or remove the row.`;
}

function quote(cell: string): string {
  return JSON.stringify(cell.length > 40 ? `${cell.slice(0, 40)}…` : cell);
}
