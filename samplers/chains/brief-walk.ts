import type { Random } from "../../numerics/random/random.ts";
import type { DrawsWithLikelihood } from "../draws.ts";
import { chainOptions } from "./chain-options.ts";
import type { RandomWalk } from "./random-walk.ts";
import { recordWalk } from "./record.ts";
import { warmUp } from "./warm-up.ts";

/** Spends `steps` over all the chains of a walk that starts well enough for a tenth of them to tune it. */
export function briefWalk(walk: RandomWalk, rng: Random, steps: number): DrawsWithLikelihood {
  const chains = walk.groupSize;
  const settings = chainOptions.parse({
    draws: Math.ceil(0.9 * steps),
    chains,
    warmUp: Math.floor((0.1 * steps) / chains),
  });
  warmUp(walk, rng, settings);
  return recordWalk(walk, rng, settings)[0];
}
