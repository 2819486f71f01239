import { blockedColumnSums } from "../kernels/blocked-products.ts";
import type { Matrix } from "../linear-algebra/matrix.ts";

/** Summed about the first row, so that a constant column has exactly that mean and is found to be singular. */
export function columnMeans(points: Matrix): Float64Array {
  const { rows, columns, values } = points;
  const totals = new Float64Array(columns);
  blockedColumnSums(points, values, totals);
  return totals.map((total, j) => values[j] + total / rows);
}
