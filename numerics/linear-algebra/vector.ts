import type { Matrix } from "./matrix.ts";

export function dot(left: ArrayLike<number>, right: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < left.length; index++) total += left[index] * right[index];
  return total;
}

export function squaredDistance(left: ArrayLike<number>, right: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < left.length; index++)
    total += (left[index] - right[index]) * (left[index] - right[index]);
  return total;
}

/** left + factor × right. */
export function add(left: Float64Array, right: ArrayLike<number>, factor = 1): Float64Array {
  const result = new Float64Array(left.length);
  for (let index = 0; index < left.length; index++) result[index] = left[index] + factor * right[index];
  return result;
}

export function subtract(left: Float64Array, right: ArrayLike<number>): Float64Array {
  return add(left, right, -1);
}

export function times(vector: Float64Array, factor: number): Float64Array {
  const result = new Float64Array(vector.length);
  for (let index = 0; index < vector.length; index++) result[index] = factor * vector[index];
  return result;
}

/** matrix × vector. */
export function apply(
  { rows, columns, values }: Matrix,
  vector: ArrayLike<number>,
  out: Float64Array = new Float64Array(rows),
): Float64Array {
  for (let i = 0, at = 0; i < rows; i++) {
    let total = 0;
    for (let j = 0; j < columns; j++) total += values[at++] * vector[j];
    out[i] = total;
  }
  return out;
}

/** Adds factor × vector to every row, in place. */
export function addToRows({ rows, columns, values }: Matrix, vector: Float64Array, factor = 1): void {
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) values[at++] += factor * vector[j];
  }
}

export function concatenate(parts: readonly ArrayLike<number>[]): Float64Array {
  const joined = new Float64Array(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** A copy of the chosen entries, in the order given. */
export function gather(values: Float64Array, indices: ArrayLike<number>): Float64Array {
  const chosen = new Float64Array(indices.length);
  for (let at = 0; at < chosen.length; at++) chosen[at] = values[indices[at]];
  return chosen;
}

/** The rows of all the parts, one part after another. */
export function stack(parts: readonly Matrix[]): Matrix {
  const rows = parts.reduce((total, part) => total + part.rows, 0);
  return { rows, columns: parts[0].columns, values: concatenate(parts.map((part) => part.values)) };
}
