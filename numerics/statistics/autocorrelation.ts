import { mean, sum, variance } from "./moments.ts";

/** How a sequence of draws depends on itself. */
export interface Dependence {
  /** The lengths of the Markov chains that lie one after another in the sequence. Absent for independent draws. */
  readonly chains?: readonly number[];
}

const LONGEST_LAG = 40;

/** The variance of the mean of `values`, allowing for autocorrelation and for chains that disagree. */
export function varianceOfMean(values: Float64Array, { chains }: Dependence = {}): number {
  if (!chains || values.length < 4) return variance(values) / values.length;
  const centred = deviations(values, mean(values));
  return varianceOfSum(splitChains(centred, chains)) / (values.length * (values.length - 1));
}

/** The number of independent draws whose mean would be as precise. */
export function effectiveSize(values: Float64Array, dependence: Dependence): number {
  const spread = variance(values);
  return spread === 0 ? 1 : spread / varianceOfMean(values, dependence);
}

/** Views of the separate chains. */
export function splitChains(values: Float64Array, chains: readonly number[]): Float64Array[] {
  return chains.map((length, index) => {
    const start = sum(chains.slice(0, index));
    return values.subarray(start, start + length);
  });
}

/**
 * Geyer's (1992) initial monotone sequence, about the mean of all chains. Slow mixing is met by going on with the draws
 * summed in twos, which keeps the work linear. The monotone bound carries over: without it the sum runs on into noise.
 */
function varianceOfSum(chains: readonly Float64Array[]): number {
  const longest = Math.max(...chains.map((chain) => chain.length));
  const independent = laggedProducts(chains, 0);
  let total = -independent;
  let pair = Infinity;
  for (let lag = 0, series = chains, length = longest; lag < length; lag += 2) {
    if (lag === LONGEST_LAG && length > 2 * LONGEST_LAG) {
      [series, lag, length] = [series.map(sumsOfTwo), lag / 2, Math.ceil(length / 2)];
      // A lag now stands for two, and the next one overlaps half of the last that was counted.
      total -= pair / 2;
      pair *= 2;
    }
    pair = Math.min(pair, (lag === 0 ? independent : laggedProducts(series, lag)) + laggedProducts(series, lag + 1));
    if (!(pair > 0)) break;
    total += 2 * pair;
  }
  // An antithetic chain can drive the sum to zero or below; the floor is that of Vehtari et al. (2021).
  return Math.max(total, independent / Math.log10(Math.max(10, longest * chains.length)));
}

function deviations(values: Float64Array, centre: number): Float64Array {
  const out = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) out[index] = values[index] - centre;
  return out;
}

function laggedProducts(chains: readonly Float64Array[], lag: number): number {
  let total = 0;
  for (const chain of chains) total += productsAtLag(chain, lag);
  return total;
}

/** In four sums, since one would wait on its own additions. */
function productsAtLag(chain: Float64Array, lag: number): number {
  let [first, second, third, fourth, index] = [0, 0, 0, 0, lag];
  for (; (chain.length - index) % 4 > 0; index++) first += chain[index] * chain[index - lag];
  for (; index < chain.length; index += 4) {
    first += chain[index] * chain[index - lag];
    second += chain[index + 1] * chain[index + 1 - lag];
    third += chain[index + 2] * chain[index + 2 - lag];
    fourth += chain[index + 3] * chain[index + 3 - lag];
  }
  return first + second + third + fourth;
}

function sumsOfTwo(chain: Float64Array): Float64Array {
  const sums = new Float64Array(Math.ceil(chain.length / 2));
  for (let index = 0; index < chain.length; index++) sums[index >> 1] += chain[index];
  return sums;
}
