import { z } from "zod";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { TargetContext } from "../contract.ts";
import { perCoordinate, positive, spread } from "../definition.ts";
import { type RegressionData, regressionData, regressionOptions } from "./regression-data.ts";
import type { Generator } from "./simulation.ts";

export const binaryOptions = regressionOptions.extend({
  prior: z
    .strictObject({ sd: perCoordinate(positive).default(1).describe("One number, or one for each coefficient") })
    .prefault({})
    .describe("b ~ N(0, sd²)"),
});

/** The data, and the prior variances of the coefficients. */
export function binaryData(
  options: z.output<typeof binaryOptions>,
  context: TargetContext,
  noise?: Generator["noise"],
): RegressionData & { variances: Float64Array } {
  const deviations = (design: Matrix): Float64Array => spread(options.prior.sd, design.columns, "prior", "sd");
  const data = regressionData(options, context, {
    binary: true,
    noise,
    prior: options.prior.sd,
    fromPrior: (design, rng) => ({ coefficients: deviations(design).map((deviation) => deviation * rng.normal()) }),
  });
  return { ...data, variances: deviations(data.design).map((deviation) => deviation ** 2) };
}

/** With each success's row negated, every observation has the likelihood of a failure. */
export function signedRows({ design, response }: RegressionData): Matrix {
  return scaledRows(
    design,
    response.map((success) => 1 - 2 * success),
  );
}

export function scaledRows(matrix: Matrix, factors: Float64Array): Matrix {
  return { ...matrix, values: matrix.values.map((entry, at) => entry * factors[Math.floor(at / matrix.columns)]) };
}
