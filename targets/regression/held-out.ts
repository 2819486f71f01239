import type { RegressionData } from "./regression-data.ts";

/** One for each observation: the temperature if it is held out, and otherwise 1. */
export function rowFactors({ design }: RegressionData, heldOut: readonly number[], temperature: number): Float64Array {
  const factors = new Float64Array(design.rows).fill(1);
  for (const position of heldOut) factors[position] = temperature;
  return factors;
}
