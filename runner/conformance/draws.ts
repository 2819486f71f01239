import { type Bijection, freePoints } from "../../numerics/bijection.ts";
import { column, diagonal, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { mean, sum } from "../../numerics/statistics/moments.ts";
import { quantileOfSorted, sorted } from "../../numerics/statistics/quantiles.ts";
import { RandomWalk } from "../../samplers/chains/random-walk.ts";
import type { TemperedDensity } from "../../samplers/tempered-density.ts";
import { figure, TOLERANCE } from "./finding.ts";

const STEPS = 12;

/**
 * If the draws follow the density, a draw and its successor under Metropolis steps are exchangeable, so any statistic
 * is as likely to rise as to fall. This sign test is exact in any dimension and for any tails.
 */
export function driftUnderMetropolis(
  density: TemperedDensity,
  bijection: Bijection | undefined,
  points: Matrix,
  rng: Random,
): string | undefined {
  const free = freePoints(points, bijection);
  if (!free.values.every(Number.isFinite)) return "a draw is not finite, or lies on or beyond a bound";
  const quartiles = Array.from({ length: free.columns }, (_, j) => {
    const ascending = sorted(column(free, j));
    return [0.25, 0.5, 0.75].map((probability) => quantileOfSorted(ascending, probability));
  });
  const walk = new RandomWalk(
    density,
    bijection,
    free,
    diagonal(quartiles.map(([low, , high]) => (high - low) / 1.35)),
  );
  const before = walk.walkers.logDensity.slice();
  if (before.includes(-Infinity)) return "a draw has density zero";
  for (let step = 0; step < STEPS; step++) {
    walk.step(rng);
    if (mean(walk.acceptances) < 0.1) walk.scales.fill(walk.scales[0] / 3);
  }
  const statistics = quartiles.flatMap(([, middle], j): [string, Float64Array, Float64Array][] => {
    const [from, to] = [column(free, j), column(walk.walkers.free, j)];
    const distance = (values: Float64Array): Float64Array => values.map((value) => Math.abs(value - middle));
    return [
      [`coordinate ${j + 1}`, from, to],
      [`the spread of coordinate ${j + 1}`, distance(from), distance(to)],
    ];
  });
  for (const [name, from, to] of [["the log density", before, walk.walkers.logDensity] as const, ...statistics]) {
    const signs = from.map((value, index) => Math.sign(to[index] - value));
    const score = sum(signs) / Math.sqrt(sum(signs.map(Math.abs)));
    if (!(Math.abs(score) > TOLERANCE)) continue;
    return `${name} ${score > 0 ? "rises" : "falls"} under Metropolis steps, by ${figure(Math.round(Math.abs(score)))} standard errors`;
  }
  return undefined;
}
