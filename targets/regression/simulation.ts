import { z } from "zod";
import { atOption } from "../../errors/option-error.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { add, apply } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { TargetContext } from "../contract.ts";
import { type Columns, columnsOf, simulatedData } from "../data-source.ts";
import { dimensionOption, positive, rangeOption, spread } from "../definition.ts";
import { type DesignOptions, designMatrix, term } from "./design.ts";

export const simulationOption = z.strictObject({
  ...simulatedData,
  columns: dimensionOption.describe("The number of predictors, which are named x1, x2, ...; the response is y"),
  range: rangeOption.optional().describe("Predictors are uniform on this range, or else standard normal"),
  coefficients: z
    .union([z.literal("prior"), z.number(), z.array(z.number()), z.record(z.string(), z.number())])
    .default("prior")
    .describe(
      "Those that generate the data: from the prior, one for each column, or by term as { intercept: 1, x1^2: 2 }",
    ),
  variance: positive.optional().describe("Of the noise: by default the model's own, drawn from its prior or else 1"),
});

/** What a regression model tells the simulator about itself. */
export interface Generator {
  /** The settings on which `fromPrior` depends. */
  readonly prior: unknown;
  fromPrior(design: Matrix, rng: Random): { coefficients: Float64Array; variance?: number };
  /** The noise variance, where the model knows it. */
  readonly variance?: number;
  readonly binary?: boolean;
  /** In place of normal noise, or of the logistic noise that a binary response is a threshold on. */
  noise?(rows: number, rng: Random): Float64Array;
}

/** Data with given coefficients depend on no other setting of the model, so rival models can share them. */
export function simulateRegression(
  { rows, columns, range, coefficients, redraw, seed, ...options }: z.output<typeof simulationOption>,
  generator: Generator,
  terms: DesignOptions,
  context: TargetContext,
): Columns {
  const { binary } = generator;
  const fixedVariance = options.variance ?? generator.variance;
  const source = coefficients === "prior" ? [terms, generator.prior] : coefficients;
  const rng = context.dataStream({ rows, columns, range, seed, source, fixedVariance, binary }, redraw);
  const draw = (): number => (range ? range[0] + (range[1] - range[0]) * rng.uniform() : rng.normal());
  const predictors = Object.fromEntries(
    Array.from({ length: columns }, (_, j) => [`x${j + 1}`, new Float64Array(rows).map(draw)]),
  );
  const table = columnsOf(predictors);
  const drawnSignal = (): { signal: Float64Array; variance?: number } => {
    const design = designMatrix(table, terms);
    const drawn = generator.fromPrior(design, rng);
    return { signal: apply(design, drawn.coefficients), variance: drawn.variance };
  };
  const { signal, variance } = coefficients === "prior" ? drawnSignal() : { signal: givenSignal(table, coefficients) };
  const deviation = Math.sqrt(fixedVariance ?? variance ?? 1);
  const noise =
    generator.noise?.(rows, rng) ?? signal.map(() => (binary ? Math.log(1 / rng.uniform() - 1) : rng.normal()));
  const y = signal.map((centre, i) => (binary ? Number(noise[i] < centre) : centre + deviation * noise[i]));
  return columnsOf({ ...predictors, y });
}

function givenSignal(table: Columns, coefficients: number | number[] | Record<string, number>): Float64Array {
  return atOption(["data", "simulate", "coefficients"], () => {
    const terms: [string, number][] =
      typeof coefficients === "number" || Array.isArray(coefficients)
        ? Array.from(spread(coefficients, table.names.length), (value, j) => [table.names[j], value])
        : Object.entries(coefficients).sort();
    const ones = new Float64Array(table.rows).fill(1);
    return terms.reduce<Float64Array>(
      (signal, [name, value]) => add(signal, name === "intercept" ? ones : term(table, name), value),
      new Float64Array(table.rows),
    );
  });
}
