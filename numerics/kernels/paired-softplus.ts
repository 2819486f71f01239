import { type Matrix, row, zeros } from "../linear-algebra/matrix.ts";
import { add } from "../linear-algebra/vector.ts";
import { exponentials } from "../log-space.ts";
import { softplus } from "../special-functions.ts";
import { sum } from "../statistics/moments.ts";
import { copy } from "./blocks.ts";
import { CAPACITY, kernels } from "./load.ts";
import { requireShape } from "./shapes.ts";

/**
 * A function that gives Σ log(1 + exp(x + y)) for each row x of its argument and each row y of `offsets`, with an
 * absolute error of a few roundings a term. As exp(x + y) = exp x × exp y, a term needs no exponential of its own.
 */
export function pairedSoftplusTotals(offsets: Matrix): (inputs: Matrix) => Matrix {
  requireShape("the offsets", offsets);
  const width = 8 * Math.ceil(offsets.columns / 8);
  const offsetFactors = paddedExponentials(offsets, width);
  return (inputs) => {
    requireShape("the inputs", inputs, inputs.rows, offsets.columns);
    if (Math.max(inputs.rows, offsets.rows) * Math.max(width, offsets.rows) > CAPACITY) {
      throw new RangeError(`Too many rows of ${offsets.columns} terms to pair at once.`);
    }
    const { routines, left, right, result } = kernels();
    left.set(paddedExponentials(inputs, width));
    right.set(offsetFactors);
    routines.pairedLogProducts(inputs.rows, offsets.rows, width);
    const totals = zeros(inputs.rows, offsets.rows);
    for (let at = 0; at < totals.values.length; at++) {
      // A product that overflowed is summed term by term instead.
      totals.values[at] = Number.isFinite(result[at])
        ? result[at]
        : sum(add(row(inputs, Math.floor(at / offsets.rows)), row(offsets, at % offsets.rows)).map(softplus));
    }
    return totals;
  };
}

/** The padding is zero, which gives a factor of 1. */
function paddedExponentials({ rows, columns, values }: Matrix, width: number): Float64Array {
  const padded = new Float64Array(rows * width).fill(-Infinity);
  for (let index = 0; index < rows; index++) copy(values, index * columns, padded, index * width, columns);
  return exponentials(padded, 0, padded);
}
