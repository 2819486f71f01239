import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { gather } from "../../numerics/linear-algebra/vector.ts";
import { positions } from "../../numerics/spans.ts";
import type { Columns } from "../data-source.ts";
import { count } from "../definition.ts";

export const rowsOption = z.strictObject({
  first: count.optional().describe("Keep only this many rows from the top"),
  holdOutEvery: count.min(2).optional().describe("With 10, leave out rows 1, 11, 21 and so on"),
});

/** A training set, chosen before anything is standardised. */
export function selectRows(table: Columns, { first = table.rows, holdOutEvery }: z.output<typeof rowsOption>): Columns {
  if (first > table.rows) throw new OptionError(["data", "rows", "first"], `The data have only ${table.rows} rows.`);
  const kept = positions(first).filter((index) => !holdOutEvery || index % holdOutEvery > 0);
  if (kept.length === 0) throw new OptionError(["data", "rows"], "This leaves no row.");
  return rowsAt(table, kept);
}

/** The first and the last rows of a table, so that each of the first lies `lag` rows before its partner. */
export function lagged(table: Columns, lag: number): [earlier: Columns, later: Columns] {
  if (lag >= table.rows) throw new OptionError(["data", "lag"], `The data have only ${table.rows} rows.`);
  return [rowsAt(table, positions(table.rows - lag)), rowsAt(table, positions(table.rows - lag, lag))];
}

export function rowsAt(table: Columns, kept: readonly number[]): Columns {
  return {
    names: table.names,
    rows: kept.length,
    resolve: (name) => table.resolve(name),
    numbers: (name) => gather(table.numbers(name), kept),
    indicator: (name) => gather(table.indicator(name), kept),
  };
}
