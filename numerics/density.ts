import { asRow, type Matrix, row, zeros } from "./linear-algebra/matrix.ts";

/** Writes one log density for each row of `points` into `out`: -Infinity outside the support. */
export type LogDensity = (points: Matrix, out: Float64Array) => void;

/** Writes the gradient at each row of `points` into the same row of `out`. */
export type Gradient = (points: Matrix, out: Matrix) => void;

export type Hessian = (point: Float64Array) => Matrix;

export function evaluate(logDensity: LogDensity, points: Matrix): Float64Array {
  const out = new Float64Array(points.rows);
  logDensity(points, out);
  return out;
}

export function evaluateAt(logDensity: LogDensity, point: Float64Array): number {
  return evaluate(logDensity, asRow(point))[0];
}

export function gradientAt(gradient: Gradient, points: Matrix): Matrix {
  const slopes = zeros(points.rows, points.columns);
  gradient(points, slopes);
  return slopes;
}

/** The batched form of a density of one point, which is given a view of its row. */
export function rowByRow(logDensity: (point: Float64Array) => number): LogDensity {
  return (points, out) => {
    for (let index = 0; index < points.rows; index++) out[index] = logDensity(row(points, index));
  };
}

/** One buffer, which each call gives again at the length asked for, so that a density allocates only as its batches grow. */
export function reusableBuffer(): (length: number) => Float64Array {
  let whole = new Float64Array(0);
  let part = whole;
  return (length) => {
    if (whole.length < length) whole = new Float64Array(length);
    if (part.length !== length) part = whole.subarray(0, length);
    return part;
  };
}

/** The log of first × second^power. Where the first is zero so is the product, whatever the second says. */
export function productOf(first: LogDensity, second: LogDensity, power = 1): LogDensity {
  const buffer = reusableBuffer();
  return (points, out) => {
    const seconds = buffer(out.length);
    first(points, out);
    second(points, seconds);
    for (let index = 0; index < out.length; index++) if (out[index] !== -Infinity) out[index] += power * seconds[index];
  };
}

/** The log of a density to a power. */
export function raised(logDensity: LogDensity, power: number): LogDensity {
  return (points, out) => {
    logDensity(points, out);
    for (let index = 0; index < out.length; index++) out[index] *= power;
  };
}
