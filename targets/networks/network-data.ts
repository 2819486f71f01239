import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { column } from "../../numerics/linear-algebra/matrix.ts";
import { gather } from "../../numerics/linear-algebra/vector.ts";
import { shuffle } from "../../numerics/random/shuffle.ts";
import { positions } from "../../numerics/spans.ts";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import type { TargetContext } from "../contract.ts";
import { type Columns, storedData } from "../data-source.ts";
import { count } from "../definition.ts";
import { designMatrix } from "../regression/design.ts";

export interface Examples {
  /** One column an input. */
  readonly inputs: readonly Float64Array[];
  readonly response: Float64Array;
}

export interface SplitExamples {
  readonly training: Examples;
  /** The rows that are left, if any. */
  readonly test: Examples;
}

export const networkData = z.strictObject({
  ...storedData,
  response: z.string().default("y").describe("The column to explain"),
  predictors: z.array(z.string()).optional().describe("The inputs; by default all other columns"),
  training: z
    .strictObject({
      rows: count.describe("How many, from the top unless they are shuffled"),
      shuffle: z.int().optional().describe("A seed with which to shuffle the rows first"),
    })
    .optional()
    .describe("The rows to learn from; by default all"),
});

type NetworkData = z.output<typeof networkData>;

export function predictorColumns(table: Columns, { predictors }: NetworkData, response: string): Float64Array[] {
  const design = designMatrix(table, { predictors, intercept: false, standardise: false }, response);
  return positions(design.columns).map((index) => column(design, index));
}

/** The first `skipped` rows count towards `training.rows`, but are in neither part. */
export function splitExamples(
  { inputs, response }: Examples,
  { training }: NetworkData,
  context: TargetContext,
  skipped = 0,
): SplitExamples {
  const { rows = response.length, shuffle: seed } = training ?? {};
  if (rows > response.length) {
    throw new OptionError(["data", "training", "rows"], `The data have only ${response.length} rows.`);
  }
  if (rows <= skipped) throw new OptionError(["data"], "The lags leave no row to learn from.");
  const order = Int32Array.from(positions(response.length - skipped, skipped));
  if (seed !== undefined) shuffle(order, context.dataStream({ trainingRows: seed }, false));
  const part = (kept: Int32Array): Examples => ({
    inputs: inputs.map((values) => gather(values, kept)),
    response: gather(response, kept),
  });
  return { training: part(order.subarray(0, rows - skipped)), test: part(order.subarray(rows - skipped)) };
}

/** Both parts on the scale on which every training column has mean 0 and deviation 1. */
export function standardised({ training, test }: SplitExamples): SplitExamples {
  const rescale = (values: Float64Array, reference: Float64Array): Float64Array => {
    const [centre, deviation] = [mean(reference), standardDeviation(reference)];
    if (!(deviation > 0)) throw new OptionError(["standardise"], "A column is constant over the training rows.");
    return values.map((value) => (value - centre) / deviation);
  };
  const rescaled = ({ inputs, response }: Examples): Examples => ({
    inputs: inputs.map((values, index) => rescale(values, training.inputs[index])),
    response: rescale(response, training.response),
  });
  return { training: rescaled(training), test: rescaled(test) };
}
