import { Failure } from "../../errors/failure.ts";
import { copy } from "../../numerics/kernels/blocks.ts";
import { tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { column, type Matrix, plus, scaled, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed, scatter } from "../../numerics/linear-algebra/product.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { maximum, mean } from "../../numerics/statistics/moments.ts";
import { splitRHat } from "../../numerics/statistics/r-hat.ts";
import type { ChainOptions } from "./chain-options.ts";
import { bestScale, type RandomWalk } from "./random-walk.ts";

/** Shares of the warm-up. The shape is refitted after each window but the last, which settles the step length. */
const WINDOWS = [0.05, 0.1, 0.15, 0.2, 0.35, 0.15];

/** Where the chains went in one window, by group and then by chain. */
type Paths = readonly (readonly Matrix[])[];

/** Tunes the walk's proposals. They are frozen afterwards, so the kept draws form an ordinary Markov chain. */
export function warmUp(walk: RandomWalk, rng: Random, { until, ...settings }: ChainOptions): void {
  const dimension = walk.walkers.free.columns;
  const { warmUp: steps = Math.max(500, 100 * dimension), acceptance = 0.234 + 0.206 / dimension } = settings;
  for (let round = 1; ; round++) {
    const windows = WINDOWS.map((share, index) => {
      const paths = tuneScales(walk, Math.round(share * steps), acceptance, rng);
      if (index < WINDOWS.length - 1) for (const [group, own] of paths.entries()) refit(walk, group, own);
      return paths;
    });
    if (!until) return;
    // The last two windows are the second half, which is what Gelman and Rubin (1992) judge.
    const rHat = worstRHat(windows.slice(-2));
    if (rHat < until.rHat) return;
    if (round === until.mostRounds) {
      throw new Failure("not-converged", `R-hat was ${rHat.toFixed(3)} after ${round} warm-ups of ${steps} steps.`);
    }
  }
}

/** Robbins-Monro steps towards the wanted acceptance rate. */
function tuneScales(walk: RandomWalk, steps: number, wanted: number, rng: Random): Paths {
  const { rows: chains, columns, values } = walk.walkers.free;
  const paths = Array.from({ length: chains }, () => zeros(steps, columns));
  walk.accepted.fill(0);
  for (let step = 0; step < steps; step++) {
    walk.step(rng);
    adjustScales(walk, (step + 4) ** -0.7, wanted);
    for (let chain = 0; chain < chains; chain++)
      copy(values, chain * columns, paths[chain].values, step * columns, columns);
  }
  return walk.factors.map((_, group) => paths.slice(group * walk.groupSize, (group + 1) * walk.groupSize));
}

function adjustScales({ scales, acceptances }: RandomWalk, gain: number, wanted: number): void {
  for (let chain = 0; chain < scales.length; chain++) scales[chain] *= Math.exp(gain * (acceptances[chain] - wanted));
}

/** Blends in the covariance within the chains, by how many independent draws it is worth: about accepted / dimension. */
function refit(walk: RandomWalk, group: number, paths: readonly Matrix[]): void {
  const { rows, columns } = paths[0];
  if (walk.accepted[group] === 0 || rows < 2) return;
  const scales = walk.scales.subarray(group * walk.groupSize, (group + 1) * walk.groupSize);
  const within = paths.map((path) => scatter(path, columnMeans(path))).reduce((total, each) => plus(total, each));
  const current = scaled(walk.factors[group], mean(scales) / bestScale(columns));
  const worth = walk.accepted[group] / columns;
  const weight = worth / (worth + 4 * columns);
  const blend = plus(
    scaled(productTransposed(current, current), 1 - weight),
    within,
    weight / (paths.length * (rows - 1)),
  );
  const factor = tryCholesky(blend);
  if (!factor) return;
  walk.factors[group] = factor;
  scales.fill(bestScale(columns));
}

/** Over every coordinate of every group, with consecutive windows joined. */
function worstRHat(windows: readonly Paths[]): number {
  const rHats = windows[0].flatMap((paths, group) =>
    Array.from({ length: paths[0].columns }, (_, j) => {
      const chains = paths.map((_, chain) => concatenate(windows.map((each) => column(each[group][chain], j))));
      return splitRHat(
        concatenate(chains),
        chains.map((chain) => chain.length),
      );
    }),
  );
  return maximum(rHats);
}
