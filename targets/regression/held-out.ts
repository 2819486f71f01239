import type { RegressionData } from "./regression-data.ts";

/** One for each observation: the temperature if it is held out, and otherwise 1. */
export function rowFactors({ design }: RegressionData, heldOut: readonly number[], temperature: number): Float64Array {
  const factors = new Float64Array(design.rows).fill(1);
  for (const position of heldOut) factors[position] = temperature;
  return factors;
}

/** One row of the design times the coefficients, which are the first coordinates of the point. */
export function linearPredictor({ design }: RegressionData, position: number, point: Float64Array): number {
  const { columns, values } = design;
  let total = 0;
  for (let j = 0; j < columns; j++) total += values[position * columns + j] * point[j];
  return total;
}
