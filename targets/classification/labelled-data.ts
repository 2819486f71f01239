import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { positions } from "../../numerics/spans.ts";
import type { TargetContext } from "../contract.ts";
import { type Columns, readData, storedData } from "../data-source.ts";
import { designMatrix } from "../regression/design.ts";
import { rowsAt, rowsOption, selectRows } from "../regression/row-selection.ts";

export const labelledDataOption = z.strictObject({
  ...storedData,
  response: z.string().default("y").describe("The column of classes"),
  classes: z
    .tuple([z.number(), z.number()])
    .refine(([first, second]) => first !== second, "Give two different classes.")
    .optional()
    .describe("The two values of the response to tell apart; other rows are left out. By default it must be binary"),
  predictors: z.array(z.string()).optional().describe("Columns, or powers such as x^2; by default all other columns"),
  rows: rowsOption.optional().describe("The rows to use, among those of the two classes; by default all"),
});

export interface LabelledData {
  readonly inputs: Matrix;
  /** 1 for the first class, and -1 for the second. */
  readonly labels: Float64Array;
}

export function readLabelledData(
  option: z.output<typeof labelledDataOption>,
  standardise: boolean,
  context: TargetContext,
): LabelledData {
  const { classes, predictors, rows } = option;
  const whole = readData(option, context);
  const response = atOption(["data", "response"], () => whole.resolve(option.response));
  const relevant = classes ? rowsOfClasses(whole, response, classes) : whole;
  const table = rows ? selectRows(relevant, rows) : relevant;
  const isFirst = classes
    ? table.numbers(response).map((value) => Number(value === classes[0]))
    : atOption(["data", "response"], () => table.indicator(response));
  return {
    inputs: designMatrix(table, { predictors, intercept: false, standardise }, response),
    labels: isFirst.map((first) => 2 * first - 1),
  };
}

function rowsOfClasses(table: Columns, response: string, classes: readonly number[]): Columns {
  const values = atOption(["data", "response"], () => table.numbers(response));
  const absent = classes.find((each) => !values.includes(each));
  if (absent !== undefined) throw new OptionError(["data", "classes"], `No row has ${absent} in "${response}".`);
  return rowsAt(
    table,
    positions(table.rows).filter((index) => classes.includes(values[index])),
  );
}
