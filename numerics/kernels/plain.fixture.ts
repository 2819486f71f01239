import { type Matrix, row, zeros } from "../linear-algebra/matrix.ts";
import { Random } from "../random/random.ts";
import { kernels } from "./load.ts";

export function normalMatrix(rows: number, columns: number, name: string): Matrix {
  return { rows, columns, values: new Random(name).normals(new Float64Array(rows * columns)) };
}

/** Any stale entry that reaches a result then shows as NaN. */
export function spoilScratch(): void {
  const { left, right, result, centre } = kernels();
  for (const region of [left, right, result, centre]) region.fill(Number.NaN);
}

/** The index of the first entry that differs in any way, or -1. Much faster than a deep comparison. */
export function firstDifference(actual: Float64Array, expected: Float64Array): number {
  if (actual.length !== expected.length) return Math.min(actual.length, expected.length);
  return actual.findIndex((value, index) => !Object.is(value, expected[index]));
}

/** left × rightᵀ, reading both factors in order. */
export function plainProductTransposed(left: Matrix, right: Matrix, out = zeros(left.rows, right.rows)): Matrix {
  const { rows, columns: depth, values: leftValues } = left;
  const { rows: columns, values: rightValues } = right;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      out.values[i * columns + j] = dot(leftValues, i * depth, rightValues, j * depth, depth);
    }
  }
  return out;
}

function dot(left: Float64Array, leftStart: number, right: Float64Array, rightStart: number, length: number): number {
  let total = 0;
  for (let index = 0; index < length; index++) total += left[leftStart + index] * right[rightStart + index];
  return total;
}

export function plainSquaredDistances(
  { rows, columns, values }: Matrix,
  centre: Float64Array,
  { values: weights }: Matrix,
  out: Float64Array = new Float64Array(rows),
): Float64Array {
  const deviation = new Float64Array(columns);
  for (let point = 0; point < rows; point++) {
    out[point] = 0;
    for (let i = 0; i < columns; i++) {
      deviation[i] = values[point * columns + i] - centre[i];
      const whitened = dot(weights, i * columns, deviation, 0, i + 1);
      out[point] += whitened * whitened;
    }
  }
  return out;
}

export function plainSoftplusSums(
  design: Matrix,
  points: Matrix,
  out: Float64Array = new Float64Array(points.rows),
): Float64Array {
  const { rows, columns, values } = design;
  for (let point = 0; point < points.rows; point++) {
    let total = 0;
    for (let i = 0; i < rows; i++) {
      const z = dot(values, i * columns, points.values, point * columns, columns);
      total += Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));
    }
    out[point] = total;
  }
  return out;
}

/** log Σ exp(peak - |whitening (x - centre)|² / 2) at each row x, summed from the smallest term up. */
export function plainLogTermSums(
  peaks: Float64Array,
  centres: Matrix,
  whitenings: readonly Matrix[],
  points: Matrix,
): Float64Array {
  const radii = whitenings.map((whitening, term) => plainSquaredDistances(points, row(centres, term), whitening));
  return Float64Array.from({ length: points.rows }, (_, point) => {
    const terms = peaks.map((peak, term) => peak - 0.5 * radii[term][point]).sort();
    const largest = terms[terms.length - 1];
    return largest + Math.log(terms.reduce((total, term) => total + Math.exp(term - largest), 0));
  });
}
