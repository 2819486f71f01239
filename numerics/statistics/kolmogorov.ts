import { sum } from "./moments.ts";

export type Cdf = (x: number) => number;

/** The largest gap between a distribution function and that of values whose shares sum to 1. */
export function kolmogorovDistance(values: Float64Array, shares: Float64Array, cdf: Cdf): number {
  const order = Int32Array.from(values.keys()).sort((left, right) => values[left] - values[right]);
  let [below, distance] = [0, 0];
  for (const index of order) {
    const expected = cdf(values[index]);
    distance = Math.max(distance, expected - below, below + shares[index] - expected);
    below += shares[index];
  }
  return distance;
}

/** Of a histogram with equal cells from `low` to `high`, whose masses need only be in proportion. */
export function histogramCdf(masses: Float64Array, low: number, high: number): Cdf {
  const total = sum(masses);
  const below = new Float64Array(masses.length);
  for (let cell = 1; cell < masses.length; cell++) below[cell] = below[cell - 1] + masses[cell - 1];
  return (x) => {
    const position = ((x - low) / (high - low)) * masses.length;
    if (!(position > 0 && position < masses.length)) return position > 0 ? 1 : 0;
    const cell = Math.floor(position);
    return (below[cell] + (position - cell) * masses[cell]) / total;
  };
}
