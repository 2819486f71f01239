import { z } from "zod";
import { atOption } from "../../errors/option-error.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { TargetContext } from "../contract.ts";
import { readData, storedData } from "../data-source.ts";
import { count } from "../definition.ts";
import { designMatrix } from "./design.ts";
import { lagged, rowsOption, selectRows } from "./row-selection.ts";
import { type Generator, simulateRegression, simulationOption } from "./simulation.ts";

/** The options that every regression model takes. */
export const regressionOptions = z.strictObject({
  data: z
    .strictObject({
      ...storedData,
      simulate: simulationOption.optional().describe("Draw the data from the model"),
      response: z.string().default("y").describe("The column to explain"),
      predictors: z
        .array(z.string())
        .optional()
        .describe("Columns, or powers such as x^2; by default all other columns"),
      lag: count.optional().describe("Explain the response by the row this many earlier, which may hold its own past"),
      rows: rowsOption.optional().describe("The rows to use; by default all"),
    })
    .describe("One observation a row"),
  intercept: z.boolean().default(true).describe("Add a constant as the first coefficient"),
  standardise: z
    .union([z.boolean(), z.literal("centre")])
    .default(false)
    .describe("Centre each predictor and divide it by its n - 1 deviation, or only centre it"),
});

export interface RegressionData {
  readonly design: Matrix;
  readonly response: Float64Array;
}

export function regressionData(
  { data, intercept, standardise }: z.output<typeof regressionOptions>,
  context: TargetContext,
  generator: Generator,
): RegressionData {
  const terms = { predictors: data.predictors, intercept, standardise };
  const whole = readData(data, context, (simulate) => simulateRegression(simulate, generator, terms, context));
  const [earlier, table] = (data.lag ? lagged(whole, data.lag) : [whole, whole]).map((part) =>
    data.rows ? selectRows(part, data.rows) : part,
  );
  const name = atOption(["data", "response"], () => table.resolve(data.response));
  const response = atOption(["data", "response"], () =>
    generator.binary ? table.indicator(name) : table.numbers(name),
  );
  return { design: designMatrix(earlier, terms, data.lag ? undefined : name), response };
}
