export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

/** Summed about the first value, so that a large common offset costs no digits and equal values give that value. */
export function mean(values: ArrayLike<number>): number {
  const offset = Number.isFinite(values[0]) ? values[0] : 0;
  return offset + sumAbout(values, offset) / values.length;
}

/** With divisor n - 1. */
export function covariance(left: ArrayLike<number>, right: ArrayLike<number>): number {
  if (left.length < 2) return Number.NaN;
  const leftMean = mean(left);
  const rightMean = left === right ? leftMean : mean(right);
  return productsAbout(left, leftMean, right, rightMean) / (left.length - 1);
}

/** With divisor n - 1. */
export function variance(values: ArrayLike<number>): number {
  return covariance(values, values);
}

export function standardDeviation(values: ArrayLike<number>): number {
  return Math.sqrt(variance(values));
}

/** About the mean. */
export function sumOfSquares(values: ArrayLike<number>): number {
  const average = mean(values);
  return productsAbout(values, average, values, average);
}

/** NaN if any value is. */
export function maximum(values: ArrayLike<number>): number {
  let largest = -Infinity;
  // The comparison is seldom true, and several times as fast as Math.max.
  for (let index = 0; index < values.length; index++)
    if (!(values[index] <= largest)) largest = Math.max(largest, values[index]);
  return largest;
}

/** NaN if any value is. */
export function minimum(values: ArrayLike<number>): number {
  let smallest = Infinity;
  for (let index = 0; index < values.length; index++)
    if (!(values[index] >= smallest)) smallest = Math.min(smallest, values[index]);
  return smallest;
}

// These end with their loops. V8 compiles a long loop before it has seen what follows, and then bails out at every call.

function sumAbout(values: ArrayLike<number>, offset: number): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index] - offset;
  return total;
}

function productsAbout(left: ArrayLike<number>, leftMean: number, right: ArrayLike<number>, rightMean: number): number {
  let total = 0;
  for (let index = 0; index < left.length; index++) total += (left[index] - leftMean) * (right[index] - rightMean);
  return total;
}
