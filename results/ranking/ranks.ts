import { Random } from "../../numerics/random/random.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { sorted } from "../../numerics/statistics/quantiles.ts";
import type { Bracketed } from "./ranking.ts";
import type { Tally } from "./score.ts";

const RESAMPLES = 1000;

export interface Ranks {
  readonly rank: Bracketed;
  readonly meanRank: Bracketed;
  readonly byCell: readonly number[];
}

/** Less is better: the share of lost repetitions decides, and then the mean squared error of the others. */
type Merit = readonly [lostShare: number, meanSquare: number];

/**
 * The ranks of each estimator, from its tallies by cell and then by estimator. One resample of the repetitions serves
 * every estimator and cell, which keeps whatever draws and data they share together.
 */
export function rankTallies(cells: readonly (readonly Tally[])[]): Ranks[] {
  const batches = cells[0][0].repetitions.length;
  const whole = new Float64Array(batches).fill(1);
  const observed = cells.map((tallies) => tallies.map((tally) => meritOf(tally, whole) ?? ([1, Infinity] as const)));
  const ranksUnder = (weights: Float64Array): number[][] =>
    cells.map((tallies, cell) => midRanks(tallies.map((tally, at) => meritOf(tally, weights) ?? observed[cell][at])));

  const byCell = ranksUnder(whole);
  const overall = overallOf(byCell);
  const rng = new Random("ranking");
  const resamples = Array.from({ length: batches > 1 ? RESAMPLES : 0 }, () => {
    const weights = new Float64Array(batches);
    for (let draw = 0; draw < batches; draw++) weights[rng.integer(batches)]++;
    return overallOf(ranksUnder(weights));
  });
  return cells[0].map((_, estimator) => {
    const bracketed = (figure: keyof Overall): Bracketed => {
      const ascending = sorted(resamples.map((resample) => resample[figure][estimator]));
      const [value, tail] = [overall[figure][estimator], Math.floor(0.025 * ascending.length)];
      const [low = Number.NaN, high = Number.NaN] = [ascending.at(tail), ascending.at(-1 - tail)];
      return { value, low: Math.min(low, value), high: Math.max(high, value) };
    };
    return { rank: bracketed("places"), meanRank: bracketed("means"), byCell: byCell.map((ranks) => ranks[estimator]) };
  });
}

/** Undefined if no repetition has any weight. */
function meritOf({ repetitions, lost, squaredErrors, handicap }: Tally, weights: Float64Array): Merit | undefined {
  let [count, losses, squares] = [0, 0, 0];
  for (let batch = 0; batch < weights.length; batch++) {
    if (weights[batch] === 0) continue;
    count += weights[batch] * repetitions[batch];
    losses += weights[batch] * lost[batch];
    squares += weights[batch] * squaredErrors[batch];
  }
  if (count === 0) return undefined;
  return [losses / count, losses === count ? Infinity : (handicap * squares) / (count - losses)];
}

/** From 1. Those that tie share the mean of their ranks. */
function midRanks(merits: readonly Merit[]): number[] {
  // Two infinities differ by NaN, and tie.
  const compare = (left: number, right: number): number =>
    merits[left][0] - merits[right][0] || merits[left][1] - merits[right][1] || 0;
  const order = merits.map((_, index) => index).sort(compare);
  const ranks = new Array<number>(order.length);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && compare(order[start], order[end]) === 0) end++;
    for (let place = start; place < end; place++) ranks[order[place]] = (start + 1 + end) / 2;
  }
  return ranks;
}

interface Overall {
  readonly means: readonly number[];
  readonly places: readonly number[];
}

function overallOf(byCell: readonly (readonly number[])[]): Overall {
  // Sums of halves are exact, so that equal totals tie.
  const means = byCell[0].map((_, estimator) => sum(byCell.map((ranks) => ranks[estimator])) / byCell.length);
  const ascending = sorted(means);
  return { means, places: means.map((value) => ascending.indexOf(value) + 1) };
}
