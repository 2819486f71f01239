import { column, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { select } from "../../numerics/statistics/selection.ts";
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
  const ofLikelihood = memoryOf({ rows: free.rows, columns: 1, values: logLikelihood });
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
 * independent of it. It counts crossings of each column's median, and so is blind to scale and to heavy tails.
 */
function memoryOf(walkers: Matrix): () => number {
  const { rows, columns, values } = walkers;
  const medians = Float64Array.from({ length: columns }, (_, j) => select(column(walkers, j), (rows - 1) >> 1));
  const sides = new Uint8Array(values.length);
  let expected = 0;
  for (let j = 0; j < columns; j++) {
    let above = 0;
    for (let at = j; at < values.length; at += columns) above += sides[at] = Number(values[at] > medians[j]);
    expected += 2 * above * (1 - above / rows);
  }
  return () => {
    let crossed = 0;
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++, at++) crossed += sides[at] ^ Number(values[at] > medians[j]);
    }
    // On a plateau every value is the same, and there is nothing to remember.
    return expected === 0 ? 0 : 1 - crossed / expected;
  };
}
