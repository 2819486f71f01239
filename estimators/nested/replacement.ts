import { Failure } from "../../errors/failure.ts";
import { gatherRows } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { resample } from "../../numerics/random/resampling.ts";
import { ConstrainedWalk } from "./constrained-walk.ts";
import { type Guide, guideFrom } from "./guide.ts";
import { CAUTIOUS_SWEEPS, sweepToForget } from "./memory.ts";
import { chosen, joined, type Model, type Particles, priorParticles, where } from "./particles.ts";

const LARGEST_BATCH = 4096;
/** Fewer parents than this cannot show the shape of their region, and fewer walkers how fast they mix. */
const FEW = 16;
const WANTED_ACCEPTANCE = 0.3;

/** Draws `count` more particles above a level, given some that are. `neighbours` are those of the level before. */
export type Replacement = (level: number, count: number, parents: Particles, neighbours: Particles) => Particles;

/** Exact and independent, at a cost that grows as the inverse of the prior mass above the level. */
export function byRejection(model: Model, rng: Random): Replacement {
  let batch = 1;
  return (level, count) => {
    const found: Particles[] = [];
    for (let missing = count; missing > 0; ) {
      const drawn = priorParticles(model, Math.max(batch, missing), rng);
      const above = where(drawn, (value) => value > level).slice(0, missing);
      if (above.length > 0) found.push(chosen(drawn, above));
      batch = above.length > 0 ? Math.ceil(batch / 2) : Math.min(2 * batch, LARGEST_BATCH);
      missing -= above.length;
    }
    return joined(found);
  };
}

/**
 * Copies of the parents, moved by sweeps of three kinds of step. The parents are dealt into two hands, and each is
 * guided by the other: a proposal fitted to a walker's own start would not leave its distribution invariant.
 */
export function byWalking(model: Model, rng: Random, sweeps: number | undefined): Replacement {
  const scales = { stride: 1, sidestep: 1 };

  function move(walkers: Particles, level: number, { mixture, differences }: Guide, isCrowd: boolean): void {
    const walk = new ConstrainedWalk(model, level, walkers, rng);
    const accepted = { jump: 0, stride: 0, sidestep: 0 };
    const { rows, columns } = walkers.free;
    // The time that local steps take to cross a region grows with its dimension.
    const localSteps = Math.ceil(columns / 4);
    let proposed = 0;
    const sweep = (): void => {
      proposed += rows * localSteps;
      if (mixture) accepted.jump += walk.jump(mixture);
      for (let step = 0; step < localSteps; step++) {
        accepted.stride += walk.stride(differences, scales.stride);
        accepted.sidestep += walk.sidestep(differences, scales.sidestep);
      }
    };
    if (sweeps === undefined && isCrowd) {
      sweepToForget(walkers, sweep);
      if (accepted.jump + accepted.stride + accepted.sidestep < rows / 2) {
        throw new Failure("not-converged", `The particles could not move above a log likelihood of ${level}.`);
      }
    } else for (let done = 0; done < (sweeps ?? CAUTIOUS_SWEEPS); done++) sweep();
    // Tuned between walks only, so that each walk is a Markov chain.
    for (const kind of ["stride", "sidestep"] as const) {
      const excess = accepted[kind] / proposed - WANTED_ACCEPTANCE;
      scales[kind] *= Math.exp(2 * Math.min(1, rows / FEW) * excess);
    }
  }

  return (level, count, parents, neighbours) => {
    const { rows } = parents.free;
    const copied = resample(new Float64Array(rows).fill(1), count, "systematic", rng);
    const hands = [0, 1].map((hand) => {
      const walkers = chosen(
        parents,
        copied.filter((index) => index % 2 === hand),
      );
      if (walkers.free.rows === 0) return walkers;
      const others = new Int32Array((rows + hand) >> 1).map((_, index) => 2 * index + 1 - hand);
      const guide = guideFrom(rows < FEW ? neighbours.free : gatherRows(parents.free, others), rng);
      move(walkers, level, guide, Math.min(rows / 2, walkers.free.rows) >= FEW);
      return walkers;
    });
    return joined(hands);
  };
}
