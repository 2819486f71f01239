import { asColumn, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { watchSides } from "../../samplers/median-sides.ts";
import type { Particles } from "./particles.ts";

/** A walk lasts this many half-lives of its memory, which leaves a sixteenth of it. */
const HALF_LIVES = 4;
/** In sweeps. Walkers may never forget their mode or their place on a thin ridge, but Z turns on their likelihoods. */
const LONGEST_HALF_LIFE = { position: 5, likelihood: 50 };
/** For walkers too few to be watched. */
export const CAUTIOUS_SWEEPS = HALF_LIVES * LONGEST_HALF_LIFE.position;

/** Sweeps until the walkers have half forgotten their likelihoods and positions, and then for some times as long. */
export function sweepToForget({ free, logLikelihood }: Particles, sweep: () => void): void {
  const ofPosition = memoryOf(free);
  const ofLikelihood = memoryOf(asColumn(logLikelihood));
  let [done, memory] = [0, 1];
  while (memory > 0.5 && done < LONGEST_HALF_LIFE.likelihood) {
    sweep();
    done++;
    memory = Math.max(ofLikelihood(), done < LONGEST_HALF_LIFE.position ? ofPosition() : 0.5);
  }
  // A memory under a quarter is too noisy to extrapolate from.
  const halfLife = done / Math.min(2, Math.max(1, -Math.log2(Math.max(0, memory))));
  for (; done < HALF_LIVES * halfLife; done++) sweep();
}

/**
 * Watches how much some walkers, one a row, remember of where they are now: 1 at first, and about 0 once they are
 * independent of it. It pools the crossings of all the columns' medians, as the walkers may be few.
 */
function memoryOf(walkers: Matrix): () => number {
  const sides = watchSides(walkers, new Float64Array(walkers.rows).fill(1));
  return () => {
    let [crossed, expected] = [0, 0];
    for (const { was, is, both } of sides(walkers)) {
      crossed += was + is - 2 * both;
      expected += 2 * was * (1 - was / walkers.rows);
    }
    // On a plateau every value is the same, and there is nothing to remember.
    return expected === 0 ? 0 : 1 - crossed / expected;
  };
}
