import type { Matrix } from "../linear-algebra/matrix.ts";
import { copy, readBlock, rowsWithin, SMALL_BLOCK, writeBlock } from "./blocks.ts";
import { CAPACITY, kernels } from "./load.ts";

// Feeds matrices of any size through the kernels' fixed memory. Partial sums are carried from block to block, so the
// blocking changes no result. The callers have checked the shapes.

/** The side of the largest square block. */
const SIDE = Math.sqrt(CAPACITY);

/** Doubles in a block that stays in the second-level cache while it is swept many times. */
const LARGE_BLOCK = 2 ** 16;

/** The fewest points that repay the loading and storing of a tile of the scatter matrix. */
const SCATTER_ROWS = 192;

/** With such a right factor, each row of the left is read once and before its result is written. */
export function fitsOneBlock({ rows, columns }: Matrix): boolean {
  return rows <= SIDE && columns <= SIDE;
}

/** out = left × right, or left × rightᵀ. */
export function blockedProduct(left: Matrix, right: Matrix, transposed: boolean, out: Matrix): void {
  const scratch = kernels();
  for (let column = 0; column < out.columns; column += SIDE) {
    const width = Math.min(SIDE, out.columns - column);
    for (let inner = 0; inner < left.columns; inner += SIDE) {
      const depth = Math.min(SIDE, left.columns - inner);
      if (transposed) readBlock(right, column, inner, width, depth, scratch.right);
      else readBlock(right, inner, column, depth, width, scratch.right);
      const blockRows = rowsWithin(LARGE_BLOCK, Math.max(depth, width));
      for (let top = 0; top < out.rows; top += blockRows) {
        const height = Math.min(blockRows, out.rows - top);
        readBlock(left, top, inner, height, depth, scratch.left);
        if (inner === 0) scratch.result.fill(0, 0, height * width);
        else readBlock(out, top, column, height, width, scratch.result);
        scratch.routines.addProduct(height, depth, width, transposed);
        writeBlock(out, top, column, height, width, scratch.result);
      }
    }
  }
}

/** Sets the lower triangle of `out` to that of the scatter matrix, and leaves the rest undefined. sums = Σ (x - centre). */
export function blockedScatter(points: Matrix, centre: Float64Array, out: Matrix, sums?: Float64Array): void {
  const scratch = kernels();
  for (let top = 0; top < out.rows; top += SIDE) {
    const height = Math.min(SIDE, out.rows - top);
    for (let column = 0; column <= top; column += SIDE) {
      const width = Math.min(SIDE, out.columns - column);
      copy(centre, top, scratch.centre, 0, height);
      copy(centre, column, scratch.centre, height, width);
      scratch.centre.fill(0, height + width, 2 * (height + width));
      scratch.result.fill(0, 0, height * width);
      const blockRows = Math.max(SCATTER_ROWS, rowsWithin(SMALL_BLOCK, width));
      for (let first = 0; first < points.rows; first += blockRows) {
        const count = Math.min(blockRows, points.rows - first);
        readBlock(points, first, top, count, height, scratch.left);
        if (column < top) readBlock(points, first, column, count, width, scratch.right);
        scratch.routines.addScatter(count, height, width, column === top);
      }
      if (sums) copy(scratch.centre, height + width, sums, top, height);
      writeBlock(out, top, column, height, width, scratch.result);
    }
  }
}

/** out = Σ (x - centre) over the rows x. */
export function blockedColumnSums(points: Matrix, centre: Float64Array, out: Float64Array): void {
  const scratch = kernels();
  for (let column = 0; column < points.columns; column += SIDE) {
    const width = Math.min(SIDE, points.columns - column);
    copy(centre, column, scratch.centre, 0, width);
    scratch.result.fill(0, 0, width);
    const blockRows = rowsWithin(SMALL_BLOCK, width);
    for (let top = 0; top < points.rows; top += blockRows) {
      const count = Math.min(blockRows, points.rows - top);
      readBlock(points, top, column, count, width, scratch.left);
      scratch.routines.addColumnSums(count, width);
    }
    copy(scratch.result, 0, out, column, width);
  }
}

/** out = |whitening (x - centre)|² for each row x. */
export function blockedDistances(points: Matrix, centre: Float64Array, whitening: Matrix, out: Float64Array): void {
  const scratch = kernels();
  const dimension = points.columns;
  const whiteningRows = rowsWithin(CAPACITY, dimension);
  const blockRows = rowsWithin(SMALL_BLOCK, dimension);
  scratch.centre.set(centre);
  out.fill(0);
  for (let firstRow = 0; firstRow < dimension; firstRow += whiteningRows) {
    const endRow = Math.min(firstRow + whiteningRows, dimension);
    readBlock(whitening, firstRow, 0, endRow - firstRow, dimension, scratch.right);
    for (let top = 0; top < points.rows; top += blockRows) {
      const count = Math.min(blockRows, points.rows - top);
      readBlock(points, top, 0, count, dimension, scratch.left);
      copy(out, top, scratch.result, 0, count);
      scratch.routines.addSquaredDistances(count, dimension, firstRow, endRow);
      copy(scratch.result, 0, out, top, count);
    }
  }
}

/** The same where `whitening` is diagonal. */
export function blockedUprightDistances(
  points: Matrix,
  centre: Float64Array,
  whitening: Matrix,
  out: Float64Array,
): void {
  const scratch = kernels();
  const dimension = points.columns;
  const blockRows = rowsWithin(SMALL_BLOCK, dimension);
  copy(centre, 0, scratch.centre, 0, dimension);
  for (let j = 0; j < dimension; j++) scratch.right[j] = whitening.values[j * (dimension + 1)];
  for (let top = 0; top < points.rows; top += blockRows) {
    const count = Math.min(blockRows, points.rows - top);
    readBlock(points, top, 0, count, dimension, scratch.left);
    scratch.routines.storeUprightDistances(count, dimension);
    copy(scratch.result, 0, out, top, count);
  }
}
