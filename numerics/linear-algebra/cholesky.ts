import { Failure } from "../../errors/failure.ts";
import { subtractProducts } from "../kernels/panel-update.ts";
import { type Span, spans } from "../spans.ts";
import { identity, type Matrix, transpose, zeros } from "./matrix.ts";
import { apply } from "./vector.ts";

// The work goes a panel of columns at a time: the kernels subtract what all earlier panels contribute, and a plain loop
// does the rest. Every sum keeps its index order, so the results are those of the textbook loops to the last bit.

const PANEL = 16;

/** Rows of a triangle that are taken together. Fewer would skip more zeros, but make more copies. */
const BAND = 128;

/** A pivot below this share of its diagonal entry is rounding noise: that coordinate is a combination of the others. */
const SMALLEST_PIVOT = 1e-13;

/** The lower triangular L with L Lᵀ = matrix, or undefined if the matrix is not positive definite. */
export function tryCholesky({ rows: size, values }: Matrix): Matrix | undefined {
  const factor = { rows: size, columns: size, values: values.slice() };
  const lower = factor.values;
  for (const [start, end] of spans(size, PANEL)) {
    subtractProducts(factor, factor, factor, [start, size], [start, end], [0, start]);
    for (let i = start; i < end; i++) {
      substitute(factor, factor, [i, i + 1], [start, i]);
      let pivot = lower[i * size + i];
      for (let k = start; k < i; k++) pivot -= lower[i * size + k] * lower[i * size + k];
      if (!(pivot > SMALLEST_PIVOT * values[i * size + i] && pivot > 0)) return undefined;
      lower[i * size + i] = Math.sqrt(pivot);
      lower.fill(0, i * size + i + 1, (i + 1) * size);
    }
    substitute(factor, factor, [end, size], [start, end]);
  }
  return factor;
}

/** As `tryCholesky`, but a singular matrix is a failure. It is never repaired. */
export function cholesky(matrix: Matrix, name = "covariance"): Matrix {
  const factor = tryCholesky(matrix);
  if (!factor) throw new Failure("singular", `The ${matrix.rows} x ${matrix.rows} ${name} is not positive definite.`);
  return factor;
}

export function invertLower(factor: Matrix): Matrix {
  return transpose(inverseTranspose(factor));
}

/** log det(L Lᵀ). */
export function logDeterminant({ rows: size, values }: Matrix): number {
  let total = 0;
  for (let index = 0; index < size; index++) total += Math.log(values[index * (size + 1)]);
  return 2 * total;
}

/** The inverse of L Lᵀ. Exactly symmetric. */
export function inverse(factor: Matrix): Matrix {
  const size = factor.rows;
  const upper = inverseTranspose(factor);
  const result = zeros(size, size);
  for (const [start, end] of spans(size, 2 * PANEL)) {
    subtractProducts(result, upper, upper, [0, end], [start, end], [start, size]);
  }
  const { values } = result;
  for (let i = 0; i < size; i++) {
    for (let j = i; j < size; j++) values[j * size + i] = values[i * size + j] = 0 - values[i * size + j];
  }
  return result;
}

/** The x with L Lᵀ x = vector. */
export function solve(factor: Matrix, vector: Float64Array): Float64Array {
  return apply(inverseTranspose(factor), solveLower(factor, vector));
}

/** The x with L x = vector. */
export function solveLower(factor: Matrix, vector: Float64Array): Float64Array {
  const values = vector.slice();
  substitute({ rows: 1, columns: factor.rows, values }, factor, [0, 1], [0, factor.rows]);
  return values;
}

/** The x with Lᵀ x = vector. */
export function solveUpper({ rows: size, values: lower }: Matrix, vector: Float64Array): Float64Array {
  const values = vector.slice();
  for (let i = size - 1; i >= 0; i--) {
    values[i] /= lower[i * size + i];
    for (let j = 0; j < i; j++) values[j] -= lower[i * size + j] * values[i];
  }
  return values;
}

/** The upper triangular X with X Lᵀ = I. */
function inverseTranspose(factor: Matrix): Matrix {
  const upper = identity(factor.rows);
  for (const [start, end] of spans(factor.rows, PANEL)) {
    for (const band of spans(start, BAND)) subtractProducts(upper, upper, factor, band, [start, end], [band[0], start]);
    substitute(upper, factor, [0, end], [start, end]);
  }
  return upper;
}

/** Forward substitution in place: each of the rows b becomes the x with x Lᵀ = b, within a span of columns. */
function substitute({ values }: Matrix, { columns: size, values: lower }: Matrix, rows: Span, columns: Span): void {
  const [top, bottom, start, end] = [rows[0], rows[1], columns[0], columns[1]];
  for (let j = start; j < end; j++) {
    for (let i = top; i < bottom; i++) {
      let rest = values[i * size + j];
      for (let k = start; k < j; k++) rest -= values[i * size + k] * lower[j * size + k];
      values[i * size + j] = rest / lower[j * size + j];
    }
  }
}
