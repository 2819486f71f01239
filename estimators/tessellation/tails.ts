import { z } from "zod";
import { column, type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { gather } from "../../numerics/linear-algebra/vector.ts";
import { maximum, mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { select } from "../../numerics/statistics/selection.ts";

// Two ways to spare a tessellation the tails, whose cells are large and nearly empty (Weinberg 2012, section 3.3).

export const massOption = z
  .number()
  .positive()
  .max(1)
  .default(1)
  .describe("Keep to the box about the best draw that holds this share of the draws");

/** The rows in that box, whose sides are in proportion to the standard deviations. */
export function centralRows(points: Matrix, logDensity: Float64Array, rows: Int32Array, mass: number): Int32Array {
  if (mass === 1) return rows;
  const densities = gather(logDensity, rows);
  const best = row(points, rows[densities.indexOf(maximum(densities))]);
  const distances = new Float64Array(rows.length);
  for (let j = 0; j < points.columns; j++) {
    const values = gather(column(points, j), rows);
    const deviation = standardDeviation(values);
    for (let index = 0; index < rows.length; index++) {
      distances[index] = Math.max(distances[index], Math.abs(values[index] - best[j]) / deviation);
    }
  }
  const reach = select(distances.slice(), Math.ceil(mass * rows.length) - 1);
  return rows.filter((_, index) => distances[index] <= reach);
}

/** The points mapped into (-1, 1) by equation 17, and at each the log of |dx/dy|, which keeps integrals unchanged. */
export function squashed(points: Matrix): { points: Matrix; logJacobian: Float64Array } {
  const { rows, columns } = points;
  const [images, logJacobian] = [zeros(rows, columns), new Float64Array(rows)];
  for (let j = 0; j < columns; j++) {
    const values = column(points, j);
    const [centre, deviation] = [mean(values), standardDeviation(values)];
    for (let index = 0; index < rows; index++) {
      const t = (values[index] - centre) / deviation;
      const root = Math.sqrt(1 + t * t);
      images.values[index * columns + j] = t / root;
      logJacobian[index] += Math.log(deviation * root ** 3);
    }
  }
  return { points: images, logJacobian };
}
