import { reusableBuffer } from "../density.ts";
import { dot } from "../linear-algebra/vector.ts";
import { mean, sum, variance } from "./moments.ts";

/** How a sequence of draws depends on itself. */
export interface Dependence {
  /** The lengths of the Markov chains that lie one after another in the sequence. Absent for independent draws. */
  readonly chains?: readonly number[];
}

const LONGEST_LAG = 40;

const workspace = reusableBuffer();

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
 * The chains are overwritten.
 */
function varianceOfSum(chains: Float64Array[]): number {
  const longest = Math.max(...chains.map((chain) => chain.length));
  const independent = sum(chains.map((chain) => dot(chain, chain)));
  let total = -independent;
  let pair = Infinity;
  for (let lag = 0, length = longest; lag < length; lag += 2) {
    if (lag === LONGEST_LAG && length > 2 * LONGEST_LAG) {
      for (let index = 0; index < chains.length; index++) chains[index] = sumInTwos(chains[index]);
      lag /= 2;
      length = Math.ceil(length / 2);
      // A lag now stands for two, and the next one overlaps half of the last that was counted.
      total -= pair / 2;
      pair *= 2;
    }
    pair = Math.min(pair, pairedProducts(chains, lag));
    if (!(pair > 0)) break;
    total += 2 * pair;
  }
  // An antithetic chain can drive the sum to zero or below; the floor is that of Vehtari et al. (2021).
  return Math.max(total, independent / Math.log10(Math.max(10, longest * chains.length)));
}

/** Valid until the next call. */
function deviations(values: Float64Array, centre: number): Float64Array {
  const out = workspace(values.length);
  for (let index = 0; index < values.length; index++) out[index] = values[index] - centre;
  return out;
}

/** The products at a lag and at the next, together. */
function pairedProducts(chains: readonly Float64Array[], lag: number): number {
  let total = 0;
  for (let index = 0; index < chains.length; index++) total += productsAtTwoLags(chains[index], lag);
  return total;
}

/** Σ x[i + lag] (x[i] + x[i - 1]), in two sums, since one would wait on its own additions. */
function productsAtTwoLags(chain: Float64Array, lag: number): number {
  const count = chain.length - lag;
  if (count <= 0) return 0;
  let before = count % 2 === 0 ? 0 : chain[0];
  let even = before * chain[lag];
  let odd = 0;
  for (let index = count % 2; index < count; index += 2) {
    const first = chain[index];
    const second = chain[index + 1];
    even += chain[index + lag] * (first + before);
    odd += chain[index + lag + 1] * (second + first);
    before = second;
  }
  return even + odd;
}

/** In place. Returns the half that holds the sums. */
function sumInTwos(chain: Float64Array): Float64Array {
  const sums = chain.subarray(0, Math.ceil(chain.length / 2));
  for (let index = 0; index < chain.length; index += 2) {
    sums[index >> 1] = index + 1 < chain.length ? chain[index] + chain[index + 1] : chain[index];
  }
  return sums;
}
