import { blockedDistances, blockedProduct, blockedScatter, fitsOneBlock } from "../kernels/blocked-products.ts";
import { apartFrom, copy } from "../kernels/blocks.ts";
import { requireLength, requireShape } from "../kernels/shapes.ts";
import { type Matrix, zeros } from "./matrix.ts";

// Every sum here adds its terms in index order, in the kernels as in the plain loops. So a row's result is the same to
// the last bit whichever path it takes, and whatever batch it is in.

/** Below this many multiplications, a plain loop is done before the kernels have their copies. */
const SMALL_WORK = 192;

/** Holds a small product until its factors have been read, which is cheaper than testing for overlap. */
const smallProduct = new Float64Array(SMALL_WORK);

/** The distance kernel takes points 16 at a time, which is wasted on fewer than this. */
const FEW_POINTS = 3;

/** left × right. `out` may be one of the factors. */
export function product(left: Matrix, right: Matrix, out: Matrix = zeros(left.rows, right.columns)): Matrix {
  requireShape("the right factor", right, left.columns, right.columns);
  requireShape("the output", out, left.rows, right.columns);
  return multiply(left, right, false, out);
}

/** left × rightᵀ. `out` may be one of the factors. */
export function productTransposed(left: Matrix, right: Matrix, out: Matrix = zeros(left.rows, right.rows)): Matrix {
  requireShape("the right factor", right, right.rows, left.columns);
  requireShape("the output", out, left.rows, right.rows);
  return multiply(left, right, true, out);
}

/** Σ (x - centre)(x - centre)ᵀ over the rows x. Exactly symmetric. `sums` is set to Σ (x - centre). */
export function scatter(
  points: Matrix,
  centre: Float64Array = new Float64Array(points.columns),
  sums?: Float64Array,
): Matrix {
  requireShape("the points", points);
  requireLength("the centre", centre, points.columns);
  const size = points.columns;
  const out = zeros(size, size);
  blockedScatter(points, centre, out, sums);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) out.values[j * size + i] = out.values[i * size + j];
  }
  return out;
}

/** |whitening (x - centre)|² for each row x. `whitening` is lower triangular: entries above its diagonal are ignored. */
export function squaredDistances(
  points: Matrix,
  centre: Float64Array,
  whitening: Matrix,
  out: Float64Array,
): Float64Array {
  const { rows, columns, values } = points;
  requireShape("the points", points);
  requireLength("the centre", centre, columns);
  requireShape("the whitening matrix", whitening, columns, columns);
  requireLength("the output", out, rows);
  if (rows >= FEW_POINTS && rows * columns * columns >= SMALL_WORK) {
    blockedDistances(apartFrom(out, points), centre, whitening, out);
    return out;
  }
  for (let point = 0; point < rows; point++) {
    let total = 0;
    for (let i = 0; i < columns; i++) {
      let whitened = 0;
      for (let j = 0; j <= i; j++) {
        whitened += whitening.values[i * columns + j] * (values[point * columns + j] - centre[j]);
      }
      total += whitened * whitened;
    }
    out[point] = total;
  }
  return out;
}

function multiply(left: Matrix, right: Matrix, transposed: boolean, out: Matrix): Matrix {
  requireShape("the left factor", left);
  const { rows, columns } = out;
  const depth = left.columns;
  if (depth === 0) {
    out.values.fill(0);
    return out;
  }
  if (rows * depth * columns >= SMALL_WORK) {
    const isInPlace = left === out && fitsOneBlock(right);
    blockedProduct(isInPlace ? left : apartFrom(out.values, left), apartFrom(out.values, right), transposed, out);
    return out;
  }
  multiplySmall(left, right.values, columns, transposed);
  copy(smallProduct, 0, out.values, 0, rows * columns);
  return out;
}

/** Two columns at a time, so that their sums overlap. An odd last column is computed twice. */
function multiplySmall(
  { rows, columns: depth, values }: Matrix,
  right: Float64Array,
  columns: number,
  transposed: boolean,
): void {
  const depthStride = transposed ? 1 : columns;
  const columnStride = transposed ? depth : 1;
  for (let j = 0; j < columns; j += 2) {
    const next = j + 1 < columns ? 1 : 0;
    const gap = next * columnStride;
    for (let i = 0, at = 0; i < rows; i++) {
      let first = 0;
      let second = 0;
      for (let from = j * columnStride, end = at + depth; at < end; at++, from += depthStride) {
        first += values[at] * right[from];
        second += values[at] * right[from + gap];
      }
      smallProduct[i * columns + j] = first;
      smallProduct[i * columns + j + next] = second;
    }
  }
}
