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
  for (let i = 0, at = 0; i < rows; i++) {
    let total = 0;
    for (let j = 0; j < columns; j++) {
      const whitened = factors[j * (columns + 1)] * (values[at++] - centre[j]);
      total += whitened * whitened;
    }
    out[i] = total;
  }
  return out;
}
