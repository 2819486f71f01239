import { gatherRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate, stack } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logSumExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { effectiveCount } from "../../numerics/statistics/weighted-moments.ts";
import type { SequenceStep, Weighing } from "../../targets/variable-sequence.ts";
import type { ResampleMoveOptions } from "./options.ts";

/** Particles whose shares sum to 1, and which so weighted stand for a step's present density. */
interface Cloud {
  readonly particles: Matrix;
  readonly shares: Float64Array;
}

export interface Batch extends Cloud, Weighing {}

/** Batches taken together, each in proportion to its size (proposition 1). */
export interface Pool {
  readonly batches: readonly Batch[];
  /** The estimate of the log of the next Z over the present one. */
  readonly logRatio: number;
  /** Under the next density. */
  readonly shares: Float64Array;
  /** γ: the effective size over the number of particles. */
  readonly efficiency: number;
}

export function poolOf(batches: readonly Batch[]): Pool {
  const total = sum(batches.map(({ particles }) => particles.rows));
  const logWeights = concatenate(
    batches.map(({ shares, logIncrements }) =>
      shares.map((share, index) => Math.log((share * shares.length) / total) + logIncrements[index]),
    ),
  );
  const logRatio = logSumExp(logWeights);
  const shares = exponentials(logWeights, logRatio);
  return { batches, logRatio, shares, efficiency: effectiveCount(shares) / total };
}

/** Equal weights may fall short of γ = 1 by this much. */
const ROUNDING = 1e-9;

/** The loop of algorithm 2. The first batch stays in the pool, as proposition 1 has it. */
export function grow(first: Batch, step: SequenceStep, options: ResampleMoveOptions, rng: Random): Pool {
  let pool = poolOf([first]);
  while (pool.efficiency < options.growBelow - ROUNDING && pool.batches.length <= options.extraBatches) {
    const cloud = startOfBatch(pool, step, options, rng);
    step.move(cloud.particles, sweepsOfExtraBatch(options), rng);
    pool = poolOf([...pool.batches, { ...cloud, ...step.weigh(cloud.particles) }]);
  }
  return pool;
}

export function sweepsOfExtraBatch({ generate, warmUp, sweeps }: ResampleMoveOptions): number {
  return generate === "reseed" ? warmUp : sweeps;
}

/** All the pool's particles, in the order of its shares. */
export function membersOf({ batches }: Pool): { particles: Matrix; conditions: Float64Array } {
  if (batches.length === 1) return batches[0];
  return {
    particles: stack(batches.map((batch) => batch.particles)),
    conditions: concatenate(batches.map((batch) => batch.conditions)),
  };
}

function startOfBatch(pool: Pool, step: SequenceStep, options: ResampleMoveOptions, rng: Random): Cloud {
  const latest = pool.batches[pool.batches.length - 1];
  if (options.generate === "anticipate") return split(latest, options.particles);
  if (options.generate === "move") {
    return { particles: { ...latest.particles, values: latest.particles.values.slice() }, shares: latest.shares };
  }
  const shortfall = Math.round((1 - pool.efficiency / options.growBelow) * options.particles);
  const count = Math.max(shortfall, options.fewestChains);
  return { particles: step.seeds(count, rng), shares: new Float64Array(count).fill(1 / count) };
}

/** A particle that would have several of `count` places under the next density divides its share among as many copies. */
export function split(batch: Batch, count: number): Cloud {
  const copies = poolOf([batch]).shares.map((share) => Math.max(1, Math.floor(count * share)));
  const parents = Array.from(copies).flatMap((each, parent) => new Array<number>(each).fill(parent));
  return {
    particles: gatherRows(batch.particles, parents),
    shares: Float64Array.from(parents, (parent) => batch.shares[parent] / copies[parent]),
  };
}
