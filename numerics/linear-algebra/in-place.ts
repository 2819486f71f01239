import { copy } from "../kernels/blocks.ts";
import type { Matrix } from "./matrix.ts";

// Arithmetic for recursions on small matrices, into matrices that the caller keeps. It checks nothing.

export function assign({ values }: Matrix, { values: source }: Matrix): void {
  copy(source, 0, values, 0, values.length);
}

export function assignIdentity({ columns, values }: Matrix): void {
  for (let at = 0; at < values.length; at++) values[at] = 0;
  for (let at = 0; at < values.length; at += columns + 1) values[at] = 1;
}

/** Takes the chosen rows of `source`, or else its first, and as many of its first columns as fit. */
export function assignPart({ rows, columns, values }: Matrix, source: Matrix, chosen?: readonly number[]): void {
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0, from = (chosen ? chosen[i] : i) * source.columns; j < columns; j++)
      values[at++] = source.values[from + j];
  }
}

/** out += factor × matrix. */
export function accumulate({ values }: Matrix, { values: added }: Matrix, factor = 1): void {
  for (let at = 0; at < values.length; at++) values[at] += factor * added[at];
}

/** Replaces a square matrix M by I - M. */
export function subtractFromIdentity({ columns, values }: Matrix): void {
  for (let at = 0; at < values.length; at++) values[at] = -values[at];
  for (let at = 0; at < values.length; at += columns + 1) values[at] += 1;
}

export function assignTranspose({ values }: Matrix, { rows, columns, values: source }: Matrix): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) values[j * rows + i] = source[i * columns + j];
  }
}

/** The sum of the absolute entries. */
export function entrywiseNorm({ values }: Matrix): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += Math.abs(values[at]);
  return total;
}
