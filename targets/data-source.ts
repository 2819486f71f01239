import { z } from "zod";
import { InputError } from "../errors/input-error.ts";
import { atOption, OptionError } from "../errors/option-error.ts";
import { suggestion } from "../errors/suggestion.ts";
import type { Table } from "../inputs/table.ts";
import type { TargetContext } from "./contract.ts";
import { count } from "./definition.ts";

/** The part of a table that numeric models read. */
export type Columns = Pick<Table, "names" | "rows" | "numbers" | "indicator" | "resolve">;

/** The fields of a `data` option for data that exist already. A target adds `simulate` and its choice of columns. */
export const storedData = {
  file: z.string().min(1).optional().describe("A table beside the experiment, in the data folder, or bundled"),
  inline: z.record(z.string(), z.array(z.number()).min(1)).optional().describe("The columns themselves, by name"),
};

/** The fields that every `simulate` option has. */
export const simulatedData = {
  rows: count.describe("The number of observations"),
  redraw: z.boolean().default(false).describe("Draw fresh data in every repetition"),
  seed: z.int().default(1).describe("Chooses the data set; fixed data do not depend on the experiment's seed"),
};

interface DataOption<Simulation> {
  readonly file?: string;
  readonly inline?: Readonly<Record<string, readonly number[]>>;
  readonly simulate?: Simulation;
}

export function readData<Simulation>(
  { file, inline, simulate }: DataOption<Simulation>,
  context: TargetContext,
  simulator?: (settings: Simulation) => Columns,
): Columns {
  if ([file, inline, simulate].filter((source) => source !== undefined).length === 1) {
    if (file !== undefined) return atOption(["data", "file"], () => context.table(file));
    if (inline !== undefined) return atOption(["data", "inline"], () => columnsOf(inline));
    if (simulate !== undefined && simulator) return simulator(simulate);
  }
  throw new OptionError(
    ["data"],
    `Give exactly one of ${simulator ? "file, inline and simulate" : "file and inline"}.`,
  );
}

/** The numbers in the column that `data[key]` names. A mistake is blamed on that key. */
export function chosenColumn<Key extends string>(
  table: Columns,
  data: Readonly<Record<Key, string>>,
  key: Key,
): Float64Array {
  return atOption(["data", key], () => table.numbers(data[key]));
}

export function columnsOf(columns: Readonly<Record<string, ArrayLike<number>>>): Columns {
  const names = Object.keys(columns);
  const lengths = new Set(names.map((name) => columns[name].length));
  if (lengths.size !== 1) throw new InputError("Expected one or more columns, all of the same length.");
  const resolve = (name: string): string => {
    if (names.includes(name)) return name;
    throw new InputError(`There is no column "${name}". ${suggestion(name, names)}`);
  };
  const numbers = (name: string): Float64Array => Float64Array.from(columns[resolve(name)]);
  const indicator = (name: string): Float64Array => {
    const values = numbers(name);
    const wrong = values.findIndex((value) => value !== 0 && value !== 1);
    if (wrong < 0) return values;
    throw new InputError(`Row ${wrong + 1} of column "${name}" is ${values[wrong]}, but must be 0 or 1.`);
  };
  return { names, rows: [...lengths][0], numbers, indicator, resolve };
}
