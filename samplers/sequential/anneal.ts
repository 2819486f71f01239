import { times } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { ParticleWeights } from "./particle-weights.ts";
import type { Schedule } from "./schedule.ts";
import { isDegenerate, type Selection } from "./selection.ts";

/** Particles of any kind of state, on a path whose density is start × likelihood^temperature. */
export interface Population {
  /** At the particles' present states. */
  logLikelihoods(): Float64Array;
  /** Makes each particle a copy of its parent. */
  select(parents: Int32Array): void;
  /** Applies a kernel that leaves the density at this temperature invariant, or else corrects the weights. */
  move(temperature: number): void;
  /** Called when a step is complete. */
  settle?(): void;
}

/**
 * Takes weighted particles from temperature 0 to 1, and their mean weight from one normalising constant to the other
 * (Del Moral, Doucet and Jasra 2006; Nguyen 2014, algorithm 1.8). It stops early if every weight is zero.
 */
export function anneal(
  population: Population,
  weights: ParticleWeights,
  schedule: Schedule,
  selection: Selection,
  rng: Random,
): void {
  const select = (when: Selection["resample"]): void => {
    if (selection.resample !== when || !isDegenerate(weights, selection)) return;
    population.select(weights.resample(selection.resampling, rng));
  };
  for (let temperature = 0; temperature < 1; ) {
    const next = schedule(weights.shares, population.logLikelihoods());
    if (next > temperature) weights.multiply(times(population.logLikelihoods(), next - temperature));
    temperature = next;
    if (weights.logZ === -Infinity) return;
    select("before");
    population.move(temperature);
    if (weights.logZ === -Infinity) return;
    select("after");
    population.settle?.();
  }
}
