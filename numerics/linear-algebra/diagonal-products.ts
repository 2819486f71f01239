import { apartFrom } from "../kernels/blocks.ts";
import { requireLength, requireShape } from "../kernels/shapes.ts";
import type { Matrix } from "./matrix.ts";

// The products of product.ts where the square matrix is diagonal. Its other entries are not read.

/** points × diagonal, in place. */
export function scaleColumns(points: Matrix, diagonal: Matrix): Matrix {
  const { rows, columns, values } = points;
  const factors = diagonal.values;
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) values[at++] *= factors[j * (columns + 1)];
  }
  return points;
}

/** |whitening (x - centre)|² for each row x. */
export function uprightDistances(
  points: Matrix,
  centre: Float64Array,
  whitening: Matrix,
  out: Float64Array,
): Float64Array {
  requireShape("the points", points, points.rows, centre.length);
  requireLength("the output", out, points.rows);
  const { rows, columns, values } = apartFrom(out, points);
  const factors = whitening.values;
  // Two points at a time, so that their sums overlap. An odd last one is computed twice.
  for (let i = 0; i < rows; i += 2) {
    const next = i + 1 < rows ? i + 1 : i;
    let firstTotal = 0;
    let secondTotal = 0;
    for (let j = 0; j < columns; j++) {
      const factor = factors[j * (columns + 1)];
      const first = factor * (values[i * columns + j] - centre[j]);
      const second = factor * (values[next * columns + j] - centre[j]);
      firstTotal += first * first;
      secondTotal += second * second;
    }
    out[i] = firstTotal;
    out[next] = secondTotal;
  }
  return out;
}
