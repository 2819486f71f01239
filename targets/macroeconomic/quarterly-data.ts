import { z } from "zod";
import { InputError } from "../../errors/input-error.ts";
import { atOption, OptionError } from "../../errors/option-error.ts";
import type { Table } from "../../inputs/table.ts";
import { fromColumns, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Span } from "../../numerics/spans.ts";
import { simulateSystem } from "../../numerics/state-space/system.ts";
import type { TargetContext } from "../contract.ts";
import { simulatedData, storedData } from "../data-source.ts";
import { PLAIN_PARAMETERS, valuesOf } from "./smets-wouters-parameters.ts";
import { smetsWoutersSystem } from "./smets-wouters-system.ts";

/** The seven series of Smets and Wouters (2007), in per cent a quarter. */
export const SERIES = [
  "output_growth",
  "consumption_growth",
  "investment_growth",
  "wage_growth",
  "hours",
  "inflation",
  "interest_rate",
] as const;

const QUARTER = /^(\d{4})Q([1-4])$/;

const quarterOption = z.string().regex(QUARTER, "Expected a quarter such as 1966Q1");

const quarterlyDataOption = z
  .strictObject({
    file: storedData.file,
    simulate: z
      .strictObject({ ...simulatedData, from: quarterOption.default("1950Q1").describe("The first quarter") })
      .optional()
      .describe("Draw the data from the Smets-Wouters model, at the means of its plain priors"),
  })
  .prefault({ simulate: { rows: 120 } })
  .describe(`Consecutive quarters, with the columns quarter, ${SERIES.join(", ")}`);

export const periodOptions = {
  data: quarterlyDataOption,
  from: quarterOption.optional().describe("The first quarter that counts; by default the earliest that can"),
  to: quarterOption.optional().describe("The last quarter; by default that of the data"),
};

export interface QuarterlyData {
  /** One quarter a row. */
  readonly series: Matrix;
  /** Throws if the data do not have this quarter. */
  rowOf(quarter: string): number;
}

export function quarterlyData(
  { file, simulate }: z.output<typeof quarterlyDataOption>,
  context: TargetContext,
): QuarterlyData {
  if (file !== undefined && !simulate) return atOption(["data", "file"], () => fromTable(context.table(file)));
  if (file !== undefined || !simulate) throw new OptionError(["data"], "Give exactly one of file and simulate.");
  const { rows, seed, redraw, from } = simulate;
  const { system, update } = smetsWoutersSystem(0);
  update(valuesOf(PLAIN_PARAMETERS));
  return dated(simulateSystem(system, rows, context.dataStream({ model: "smets-wouters", seed }, redraw)), from);
}

/** The rows from `from` up to and with `to`, for a model that also reads the `before` quarters before them. */
export function periodOf(
  { series, rowOf }: QuarterlyData,
  { from, to }: { from?: string; to?: string },
  before: number,
): Span {
  const start = from ? atOption(["from"], () => rowOf(from)) : before;
  const end = to ? atOption(["to"], () => rowOf(to)) + 1 : series.rows;
  if (start < before) throw new OptionError(["from"], `The model needs ${before} quarters of data before it.`);
  if (end <= start) throw new OptionError([to ? "to" : "data"], "No quarter is left for the likelihood.");
  return [start, end];
}

function fromTable(table: Table): QuarterlyData {
  const quarters = table.labels("quarter");
  const gap = quarters.findIndex((quarter, row) => ordinal(quarter) !== ordinal(quarters[0]) + row);
  if (gap >= 0)
    throw new InputError(`Expected consecutive quarters such as 1966Q1, but row ${gap + 1} is "${quarters[gap]}".`);
  return dated(fromColumns(SERIES.map((name) => table.numbers(name))), quarters[0]);
}

function dated(series: Matrix, first: string): QuarterlyData {
  return {
    series,
    rowOf(quarter) {
      const row = ordinal(quarter) - ordinal(first);
      if (row >= 0 && row < series.rows) return row;
      throw new InputError(`${quarter} is not among the ${series.rows} quarters from ${first}.`);
    },
  };
}

/** NaN for anything but a quarter. */
function ordinal(quarter: string): number {
  const [, year, part] = QUARTER.exec(quarter) ?? [];
  return 4 * Number(year) + Number(part);
}
