import type { Random } from "../../../numerics/random/random.ts";
import type { Cloud } from "../cloud.ts";
import type { ParticleWeights } from "../particle-weights.ts";

/** A move for one temperature. Unless it is told to learn it never changes, so a second cloud can use it again. */
export interface Kernel {
  /** The points that one sweep evaluates for each particle. */
  readonly cost: number;
  /** Moves every particle, and returns the share of proposals that were accepted. */
  sweep(cloud: Cloud, weights: ParticleWeights, rng: Random): number;
  /** Takes in how the last sweep went. */
  learn?(): void;
}

/** Fits a kernel to the particles at each temperature of one run. */
export interface Tuner {
  kernelFor(cloud: Cloud, weights: ParticleWeights, rng: Random): Kernel;
  /** Sees the particles at the start, and at the end of each step. */
  observe?(cloud: Cloud, weights: ParticleWeights): void;
}
