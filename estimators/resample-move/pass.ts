import { type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { resample } from "../../numerics/random/resampling.ts";
import { ParticleWeights } from "../../samplers/sequential/particle-weights.ts";
import type { SequenceStep, VariableSequence } from "../../targets/variable-sequence.ts";
import { updateVariance } from "./allocation.ts";
import type { ResampleMoveOptions } from "./options.ts";
import { grow, membersOf, type Pool } from "./pool.ts";

export interface StepRecord {
  /** The variables that the particles had. */
  readonly size: number;
  readonly particles: number;
  readonly efficiency: number;
  /** v of theorem 1, as the first batch shows it. */
  readonly updateVariance: number;
  readonly resampled: boolean;
}

export interface Pass {
  readonly logZ: number;
  readonly stdError?: number;
  readonly steps: readonly StepRecord[];
}

/**
 * Algorithms 1 and 2 of Fraccaro, Paquet and Winther (2016). It starts from no variable at all, where every particle has
 * the same weight, so Z₁ is exact and the first variable is an exact draw.
 */
export function addVariables(
  sequence: VariableSequence,
  order: Int32Array,
  options: ResampleMoveOptions,
  rng: Random,
): Pass {
  const { particles: count, sweeps, threshold, resampling } = options;
  const everyone = Int32Array.from({ length: count }, (_, index) => index);
  const steps: StepRecord[] = [];
  let particles = zeros(count, 0);
  let weights = new ParticleWeights(count);
  let logZ = sequence.logFirstZ();
  for (const step of sequence.steps(order)) {
    if (step.size > 0) step.move(particles, sweeps, rng);
    const first = { particles, shares: weights.shares.slice(), ...step.weigh(particles) };
    const pool = grow(first, step, options, rng);
    logZ += pool.logRatio;
    if (logZ === -Infinity) return { logZ, steps };

    let parents: Int32Array = everyone;
    if (pool.batches.length > 1) {
      parents = resample(pool.shares, count, resampling, rng);
      weights = new ParticleWeights(count);
    } else {
      weights.multiply(first.logIncrements);
      if (threshold === 1 || pool.efficiency < threshold) parents = weights.resample(resampling, rng);
    }
    particles = augmented(pool, parents, step, rng);
    steps.push({
      size: step.size,
      particles: pool.shares.length,
      efficiency: pool.efficiency,
      updateVariance: updateVariance(first.shares, first.logIncrements),
      resampled: parents !== everyone,
    });
  }
  const ancestryTells = options.extraBatches === 0 && resampling === "multinomial";
  return { logZ, stdError: ancestryTells ? weights.stdError() : undefined, steps };
}

function augmented(pool: Pool, parents: Int32Array, step: SequenceStep, rng: Random): Matrix {
  const { particles, conditions } = membersOf(pool);
  const children = zeros(parents.length, step.size + 1);
  for (let child = 0, at = 0; child < parents.length; child++, at += children.columns) {
    children.values.set(row(particles, parents[child]), at);
    children.values[at + step.size] = step.draw(conditions[parents[child]], rng);
  }
  return children;
}
