import { type Bijection, type Bounds, boundsBijection, type VectorMap } from "./bijection.ts";
import type { Matrix } from "./linear-algebra/matrix.ts";
import { softplus } from "./special-functions.ts";
import { maximum, sum } from "./statistics/moments.ts";

// A density on the simplex is over its first K - 1 elements. Both maps ignore the scale of x, and so its rounding.

/** Stan up to 2.36: the centred logit of each element's share of what is left. |dx/dy| = Π x. */
export const stickBreaking: VectorMap = {
  unconstrain(x, y) {
    let rest = x[y.length];
    for (let k = y.length - 1; k >= 0; k--) {
      y[k] = Math.log((x[k] / rest) * (y.length - k));
      rest += x[k];
    }
    return logProduct(x);
  },
  constrain(y, x) {
    let logRest = 0;
    for (let k = 0; k < y.length; k++) {
      const logOdds = y[k] - Math.log(y.length - k);
      x[k] = logRest - softplus(-logOdds);
      logRest -= softplus(logOdds);
    }
    x[y.length] = logRest;
    return normalise(x);
  },
};

/** Stan from 2.37: log x in Helmert's orthonormal basis of the vectors that sum to zero. |dx/dy| = √K Π x. */
export const isometricLogRatio: VectorMap = {
  unconstrain(x, y) {
    let leading = 0;
    for (let k = 1; k < x.length; k++) {
      leading += Math.log(x[k - 1]);
      y[k - 1] = (leading - k * Math.log(x[k])) / Math.sqrt(k * (k + 1));
    }
    return logProduct(x) + 0.5 * Math.log(x.length);
  },
  constrain(y, x) {
    // Shifting log x so that its first element is 0 inverts the contrasts one at a time.
    let leading = 0;
    x[0] = 0;
    for (let k = 1; k < x.length; k++) {
      x[k] = (leading - y[k - 1] * Math.sqrt(k * (k + 1))) / k;
      leading += x[k];
    }
    return normalise(x) + 0.5 * Math.log(x.length);
  },
};

/** Stick breaking, for points that are the first `dimension` elements of a simplex. */
export function simplexBijection(dimension: number): Bijection {
  return boundsThenSimplex([], dimension);
}

/** The same for the last `size` coordinates of points whose others have these bounds. */
export function boundsThenSimplex(bounds: Bounds, size: number): Bijection {
  const bounded = boundsBijection(bounds);
  const whole = new Float64Array(size + 1);
  const leading = whole.subarray(0, size);
  const tail = ({ columns, values }: Matrix, index: number): Float64Array =>
    values.subarray((index + 1) * columns - size, (index + 1) * columns);
  const copy: Bijection["free"] = (points, out, logJacobian) => {
    out.values.set(points.values);
    logJacobian.fill(0);
  };
  return {
    free(points, out, logJacobian) {
      (bounded?.free ?? copy)(points, out, logJacobian);
      for (let index = 0; index < points.rows; index++) {
        leading.set(tail(points, index));
        whole[size] = 1 - sum(leading);
        logJacobian[index] += stickBreaking.unconstrain(whole, tail(out, index));
      }
    },
    constrain(free, out, logJacobian) {
      (bounded?.constrain ?? copy)(free, out, logJacobian);
      for (let index = 0; index < free.rows; index++) {
        logJacobian[index] += stickBreaking.constrain(tail(free, index), whole);
        keepInside(leading);
        tail(out, index).set(leading);
      }
    },
    separable: false,
  };
}

/**
 * A far point must not round onto a face, where a proposal that drew it would have no density. The last element is left
 * larger than the rounding error of the others' sum, in whatever order that is taken.
 */
function keepInside(leading: Float64Array): void {
  const scale = Math.min(1, (1 - 2 * leading.length * Number.EPSILON) / sum(leading));
  for (let k = 0; k < leading.length; k++) leading[k] = Math.max(scale * leading[k], 1e-300);
}

function logProduct(x: Float64Array): number {
  return x.reduce((total, value) => total + Math.log(value), 0) - x.length * Math.log(sum(x));
}

/** Turns log weights into a simplex in place. Returns log Π x, which stays finite if an element underflows. */
function normalise(x: Float64Array): number {
  const largest = maximum(x);
  const logTotal = largest + Math.log(x.reduce((total, value) => total + Math.exp(value - largest), 0));
  const result = sum(x) - x.length * logTotal;
  for (let k = 0; k < x.length; k++) x[k] = Math.exp(x[k] - logTotal);
  return result;
}
