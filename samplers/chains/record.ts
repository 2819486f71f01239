import type { Random } from "../../numerics/random/random.ts";
import { chainLengths, type Draws, type DrawsWithLikelihood } from "../draws.ts";
import { hasLikelihood, type Temperable } from "../tempered-density.ts";
import type { ChainOptions } from "./chain-options.ts";
import { mixingOf } from "./mixing.ts";
import type { RandomWalk } from "./random-walk.ts";
import { Walkers } from "./walkers.ts";

/** Keeps exactly `draws` states of each of the walk's groups. */
export function recordWalk(walk: RandomWalk, rng: Random, { draws, thin }: ChainOptions): DrawsWithLikelihood[] {
  const { walkers, groupSize } = walk;
  const chains = chainLengths(draws, groupSize);
  const kept = walk.factors.map(() => new Walkers(draws, walkers.free.columns, walkers.points !== walkers.free));
  walk.accepted.fill(0);
  fill(kept, chains, walk, thin, rng);
  return kept.map(({ free, points, logDensity, logLikelihood }, group) => {
    const mixing = mixingOf(free, chains, walk.accepted[group] / (chains[0] * thin * groupSize));
    return { points, logDensity, logLikelihood, chains, mixing };
  });
}

/** The chains of a group lie one after another in its rows. */
function fill(kept: readonly Walkers[], chains: readonly number[], walk: RandomWalk, thin: number, rng: Random): void {
  const { walkers, groupSize } = walk;
  for (let index = 0; index < chains[0]; index++) {
    for (let step = 0; step < thin; step++) walk.step(rng);
    for (let chain = 0, row = index; chain < groupSize && index < chains[chain]; row += chains[chain++]) {
      for (let group = 0; group < kept.length; group++) kept[group].copy(row, walkers, group * groupSize + chain);
    }
  }
}

/** The same for a sampler. A walk has room for likelihoods even where its target has none, and those are left out. */
export function recordDraws(walk: RandomWalk, target: Temperable, rng: Random, options: ChainOptions): Draws[] {
  const groups = recordWalk(walk, rng, options);
  return hasLikelihood(target) ? groups : groups.map(({ logLikelihood: _, ...draws }) => draws);
}
