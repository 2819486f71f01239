import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";

/** The shares must sum to 1. */
export function weightedMean({ rows, columns, values }: Matrix, shares: Float64Array): Float64Array {
  const totals = new Float64Array(columns);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) totals[j] += shares[i] * values[at++];
  }
  return totals;
}

export function weightedCovariance(points: Matrix, shares: Float64Array): Matrix {
  const { rows, columns, values } = points;
  const centre = weightedMean(points, shares);
  const deviations = zeros(rows, columns);
  for (let i = 0, at = 0; i < rows; i++) {
    const root = Math.sqrt(shares[i]);
    for (let j = 0; j < columns; j++, at++) deviations.values[at] = root * (values[at] - centre[j]);
  }
  return scatter(deviations);
}
