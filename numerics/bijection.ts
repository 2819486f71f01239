import { type LogDensity, reusableBuffer } from "./density.ts";
import type { Matrix } from "./linear-algebra/matrix.ts";
import { exponentials, logarithms } from "./log-space.ts";
import { sigmoid, softplus } from "./special-functions.ts";
import { sum } from "./statistics/moments.ts";

/** The lower and upper limit of each coordinate. Either may be infinite. */
export type Bounds = readonly (readonly [low: number, high: number])[];

/**
 * A smooth one-to-one map between a support and all of space. Both directions write the images into `out` and, for
 * each point, log |d constrained / d free| into `logJacobian`.
 */
export interface Bijection {
  free(points: Matrix, out: Matrix, logJacobian: Float64Array): void;
  constrain(free: Matrix, out: Matrix, logJacobian: Float64Array): void;
  /** Each coordinate is mapped on its own. */
  readonly separable: boolean;
}

/** The same for one constrained vector x and its free image y. Each direction fills the other and returns log |dx/dy|. */
export interface VectorMap {
  unconstrain(x: Float64Array, y: Float64Array): number;
  constrain(y: Float64Array, x: Float64Array): number;
}

/** The log of the distance to a single bound, and the logit between two. Undefined when nothing is bounded. */
export function boundsBijection(bounds: Bounds): Bijection | undefined {
  const bounded = bounds.flatMap(([low, high], j) => (low > -Infinity || high < Infinity ? [{ j, low, high }] : []));
  if (bounded.length === 0) return undefined;
  const free: Bijection["free"] = ({ rows, columns, values }, out, logJacobian) => {
    out.values.set(values);
    logJacobian.fill(0);
    for (const { j, low, high } of bounded) {
      for (let i = 0, at = j; i < rows; i++, at += columns) {
        out.values[at] = freed(values[at], low, high);
        logJacobian[i] += logSlope(out.values[at], low, high);
      }
    }
  };
  const inIntervals = squeezing(bounded.filter(({ low, high }) => high - low < Infinity));
  const onHalfLines = bounded.filter(({ low, high }) => high - low === Infinity);
  const constrain: Bijection["constrain"] = ({ rows, columns, values }, out, logJacobian) => {
    out.values.set(values);
    logJacobian.fill(0);
    inIntervals(out, logJacobian);
    for (const { j, low, high } of onHalfLines) {
      for (let i = 0, at = j; i < rows; i++, at += columns) {
        logJacobian[i] += logSlope(values[at], low, high);
        out.values[at] = constrained(values[at], low, high);
      }
    }
  };
  return { free, constrain, separable: true };
}

/** `constrained` and `logSlope` in place, for the coordinates with two bounds. Chains spend much of their time here. */
function squeezing(
  intervals: readonly { j: number; low: number; high: number }[],
): (points: Matrix, logJacobian: Float64Array) => void {
  if (intervals.length === 0) return () => undefined;
  const logVolume = sum(intervals.map(({ low, high }) => Math.log(high - low)));
  const buffer = reusableBuffer();
  return ({ rows, columns, values }, logJacobian) => {
    const tails = buffer(rows * intervals.length);
    for (let k = 0, next = 0; k < intervals.length; k++) {
      for (let i = 0, at = intervals[k].j; i < rows; i++, at += columns) tails[next++] = -Math.abs(values[at]);
    }
    exponentials(tails, 0, tails);
    for (let k = 0, next = 0; k < intervals.length; k++) {
      const { j, low, high } = intervals[k];
      const [lowest, highest] = [low + leastGap(low), high - leastGap(high)];
      for (let i = 0, at = j; i < rows; i++, at += columns, next++) {
        const gap = ((high - low) * tails[next]) / (1 + tails[next]);
        tails[next] += 1;
        logJacobian[i] -= Math.abs(values[at]);
        values[at] = values[at] < 0 ? Math.max(low + gap, lowest) : Math.min(high - gap, highest);
      }
    }
    logarithms(tails, tails);
    for (let i = 0; i < rows; i++) {
      logJacobian[i] += logVolume;
      for (let next = i; next < tails.length; next += rows) logJacobian[i] -= 2 * tails[next];
    }
  };
}

/** The map of `boundsBijection`, for a vector of one element with at least one finite bound. */
export function intervalMap(low: number, high: number): VectorMap {
  return {
    unconstrain(x, y) {
      y[0] = freed(x[0], low, high);
      return logSlope(y[0], low, high);
    },
    constrain(y, x) {
      x[0] = constrained(y[0], low, high);
      return logSlope(y[0], low, high);
    },
  };
}

function freed(x: number, low: number, high: number): number {
  if (high === Infinity) return Math.log(x - low);
  return low === -Infinity ? Math.log(high - x) : Math.log((x - low) / (high - x));
}

function constrained(free: number, low: number, high: number): number {
  // Measured from the nearer bound, which keeps the digits that separate the point from it.
  const gap = high - low === Infinity ? Math.exp(free) : (high - low) * sigmoid(-Math.abs(free));
  const isNearLow = high === Infinity || (low > -Infinity && free < 0);
  return isNearLow ? low + Math.max(gap, leastGap(low)) : high - Math.max(gap, leastGap(high));
}

/** A far point must not round onto its bound, where a proposal that drew it would have no density. */
function leastGap(bound: number): number {
  return Math.max(Math.abs(bound) * Number.EPSILON, 1e-300);
}

function logSlope(free: number, low: number, high: number): number {
  return high === Infinity || low === -Infinity ? free : Math.log(high - low) + free - 2 * softplus(free);
}

/** The density of the free coordinates, which has the same integral as `logDensity`. */
export function freeDensity(logDensity: LogDensity, bijection: Bijection | undefined): LogDensity {
  if (!bijection) return logDensity;
  const [pointBuffer, jacobianBuffer] = [reusableBuffer(), reusableBuffer()];
  return (free, out) => {
    const points = { rows: free.rows, columns: free.columns, values: pointBuffer(free.values.length) };
    const logJacobian = jacobianBuffer(free.rows);
    bijection.constrain(free, points, logJacobian);
    logDensity(points, out);
    for (let index = 0; index < out.length; index++) if (out[index] !== -Infinity) out[index] += logJacobian[index];
  };
}

/** The images of `points` under one direction of a bijection, in new arrays. */
export function mapped(direction: Bijection["free"], points: Matrix): { points: Matrix; logJacobian: Float64Array } {
  const images = { ...points, values: new Float64Array(points.values.length) };
  const logJacobian = new Float64Array(points.rows);
  direction(points, images, logJacobian);
  return { points: images, logJacobian };
}

/** Points of the target's own space, in the free coordinates. Without a bijection they are returned as they are. */
export function freePoints(points: Matrix, bijection: Bijection | undefined): Matrix {
  return bijection ? mapped(bijection.free, points).points : points;
}

/** The inverse of `freePoints`. */
export function constrainedPoints(free: Matrix, bijection: Bijection | undefined): Matrix {
  return bijection ? mapped(bijection.constrain, free).points : free;
}
