import type { RegressionData } from "./regression-data.ts";

/** One row of the design times the coefficients, which are the first coordinates of the point. */
export function linearPredictor({ design }: RegressionData, position: number, point: Float64Array): number {
  const { columns, values } = design;
  let total = 0;
  for (let j = 0; j < columns; j++) total += values[position * columns + j] * point[j];
  return total;
}

export function squaredResidual(data: RegressionData, position: number, point: Float64Array): number {
  const residual = data.response[position] - linearPredictor(data, position, point);
  return residual * residual;
}

/** One for each observation. */
export function squaredResiduals(
  data: RegressionData,
  point: Float64Array,
  out: Float64Array = new Float64Array(data.design.rows),
): Float64Array {
  for (let position = 0; position < out.length; position++) out[position] = squaredResidual(data, position, point);
  return out;
}

/** Their sum over the observations at these positions. */
export function residualSumOfSquares(data: RegressionData, positions: readonly number[], point: Float64Array): number {
  let total = 0;
  for (const position of positions) total += squaredResidual(data, position, point);
  return total;
}
