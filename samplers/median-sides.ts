import { column, type Matrix } from "../numerics/linear-algebra/matrix.ts";
import { select } from "../numerics/statistics/selection.ts";

/** The weight of the points that lay above a column's median at first, that lie above it now, and that do both. */
export interface Sides {
  readonly was: number;
  readonly is: number;
  readonly both: number;
}

/**
 * Notes on which side of each column's median the points lie, and returns a tally of where they lie later. That shows how
 * much moving points remember of their start, whatever the scale and however heavy the tails.
 */
export function watchSides(start: Matrix, weights: Float64Array): (now: Matrix) => Sides[] {
  const columns = Array.from({ length: start.columns }, (_, j) => {
    const values = column(start, j);
    const median = select(values.slice(), (values.length - 1) >> 1);
    // The weights of the points above it, and zero for the rest.
    for (let i = 0; i < values.length; i++) values[i] = weights[i] * Number(values[i] > median);
    return { median, above: values };
  });
  return ({ values }) =>
    columns.map(({ median, above }, j) => {
      let [was, is, both] = [0, 0, 0];
      for (let i = 0, at = j; i < above.length; i++, at += columns.length) {
        const side = Number(values[at] > median);
        was += above[i];
        is += side * weights[i];
        both += side * above[i];
      }
      return { was, is, both };
    });
}
