import { evaluate, evaluateAt, type LogDensity } from "../density.ts";
import { invertLower } from "../linear-algebra/cholesky.ts";
import { type Matrix, transpose, zeros } from "../linear-algebra/matrix.ts";
import { product } from "../linear-algebra/product.ts";

/** The share of a direction's length that a second difference steps. */
const HESSIAN_STEP = 4e-3;

/** For each coordinate, a step over which the log density bends by about one: a rough conditional deviation. */
export function naturalSteps(logDensity: LogDensity, point: Float64Array): Float64Array {
  const centre = evaluateAt(logDensity, point);
  // Far from the mode the density is so low that a bend of one would be lost in its rounding.
  const wanted = Math.max(1, 1e-9 * Math.abs(centre));
  const around = zeros(2, point.length);
  return point.map((_, j) => {
    const tooLong = (step: number): boolean =>
      !(Math.abs(bend(logDensity, eitherSide(point, j, step, around), centre)) < 2 * wanted);
    let step = 1;
    if (tooLong(step))
      do step /= 4;
      while (step > 1e-30 && tooLong(step));
    else while (step < 1e15 && !tooLong(4 * step)) step *= 4;
    return step;
  });
}

/** False on a plateau, and where it is the edge of the support and not the curvature that limits a natural step. */
export function bendsAlongEveryAxis(logDensity: LogDensity, point: Float64Array): boolean {
  const centre = evaluateAt(logDensity, point);
  const around = zeros(2, point.length);
  return naturalSteps(logDensity, point).every(
    (step, j) => bend(logDensity, eitherSide(point, j, step, around), centre) < -1e-6,
  );
}

/** Central differences over a small share of each coordinate's natural step. */
export function differenceGradient(logDensity: LogDensity, point: Float64Array, natural: Float64Array): Float64Array {
  const steps = natural.map((step, j) => point[j] + Math.max(1e-4 * step, 1e-13 * Math.abs(point[j])) - point[j]);
  const around = zeros(2 * point.length, point.length);
  for (let j = 0; j < point.length; j++) eitherSide(point, j, steps[j], around, 2 * j);
  const values = evaluate(logDensity, around);
  return steps.map((step, j) => (values[2 * j] - values[2 * j + 1]) / (2 * step));
}

/**
 * Central second differences along the columns of `factor`, the Cholesky factor of a rough covariance. In those
 * directions one step length suits every entry, however the coordinates are scaled or correlated.
 */
export function differenceHessian(logDensity: LogDensity, point: Float64Array, factor: Matrix): Matrix {
  const size = point.length;
  const axes = transpose(factor);
  const centre = evaluateAt(logDensity, point);
  const own = curvatures(logDensity, point, centre, axes);
  const whitened = zeros(size, size);
  for (let i = 0; i < size; i++) whitened.values[i * size + i] = own[i];
  for (let i = 1; i < size; i++) {
    const joint = curvatures(logDensity, point, centre, sumsWithEarlier(axes, i));
    for (let j = 0; j < i; j++) {
      whitened.values[i * size + j] = whitened.values[j * size + i] = (joint[j] - own[i] - own[j]) / 2;
    }
  }
  const whitening = invertLower(factor);
  return product(transpose(whitening), product(whitened, whitening));
}

/** Sets two rows of `out` to the point, a step ahead and a step behind in one coordinate. */
function eitherSide(point: Float64Array, coordinate: number, step: number, out: Matrix, firstRow = 0): Matrix {
  const ahead = firstRow * point.length;
  const behind = ahead + point.length;
  for (let j = 0; j < point.length; j++) out.values[ahead + j] = out.values[behind + j] = point[j];
  out.values[ahead + coordinate] += step;
  out.values[behind + coordinate] -= step;
  return out;
}

/** The second difference over two points that lie either side of one whose log density is `centre`. */
function bend(logDensity: LogDensity, around: Matrix, centre: number): number {
  const values = evaluate(logDensity, around);
  return values[0] + values[1] - 2 * centre;
}

/** The second derivative along each row of `directions`. */
function curvatures(logDensity: LogDensity, point: Float64Array, centre: number, directions: Matrix): Float64Array {
  const { rows, columns, values: along } = directions;
  const around = zeros(2 * rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      around.values[2 * i * columns + j] = point[j] + HESSIAN_STEP * along[i * columns + j];
      around.values[(2 * i + 1) * columns + j] = point[j] - HESSIAN_STEP * along[i * columns + j];
    }
  }
  const values = evaluate(logDensity, around);
  const out = new Float64Array(rows);
  for (let i = 0; i < rows; i++) out[i] = (values[2 * i] - centre + (values[2 * i + 1] - centre)) / HESSIAN_STEP ** 2;
  return out;
}

/** One row added to each of those before it. */
function sumsWithEarlier({ columns, values }: Matrix, row: number): Matrix {
  const sums = zeros(row, columns);
  for (let at = 0; at < sums.values.length; at++) sums.values[at] = values[at] + values[row * columns + (at % columns)];
  return sums;
}
