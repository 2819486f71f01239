import { blockedUprightDistances } from "../kernels/blocked-products.ts";
import { apartFrom } from "../kernels/blocks.ts";
import { requireLength, requireShape } from "../kernels/shapes.ts";
import type { Matrix } from "./matrix.ts";

// The products of product.ts where the square matrix is diagonal. Its other entries are not read.

/** Below this many points, a plain loop is done before the kernel has its copies. */
const FEW_POINTS = 16;

/** The output may overlap the points. Asking whether it does would move every small array off V8's heap. */
const fewDistances = new Float64Array(FEW_POINTS);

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
  if (points.rows >= FEW_POINTS) blockedUprightDistances(apartFrom(out, points), centre, whitening, out);
  else distancesOfFew(points, centre, whitening.values, out);
  return out;
}

function distancesOfFew(
  { rows, columns, values }: Matrix,
  centre: Float64Array,
  factors: Float64Array,
  out: Float64Array,
): void {
  for (let i = 0, at = 0; i < rows; i++) {
    let total = 0;
    for (let j = 0; j < columns; j++) {
      const whitened = factors[j * (columns + 1)] * (values[at++] - centre[j]);
      total += whitened * whitened;
    }
    fewDistances[i] = total;
  }
  for (let i = 0; i < rows; i++) out[i] = fewDistances[i];
}
