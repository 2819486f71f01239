import { logAddExp, logSumExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { select } from "../../numerics/statistics/selection.ts";
import { chosen, joined, type Model, newFamilies, type Particles, priorParticles, where } from "./particles.ts";
import type { Replacement } from "./replacement.ts";

/** What the evidence needs to know of the particles that left in one round. */
export interface Round extends Pick<Particles, "logLikelihood" | "families" | "births"> {
  /** How many were live before they left. */
  readonly live: number;
}

export interface Progress {
  readonly rounds: number;
  /** What the live particles could add at their highest likelihood, over the evidence so far. */
  readonly outstanding: number;
}

interface AscentSettings {
  readonly particles: number;
  readonly plateauGrowth: number;
  /** How many are to leave in the next round. None ends the run. */
  removals(progress: Progress): number;
}

/** Fewer than this share of the intended survivors means that the level is on a plateau. */
const SCARCE = 1 / 4;

/**
 * Raises the level round by round. Particles that tie with it all leave before any is replaced, which makes the share
 * that survives an unbiased estimate on a plateau too (Fowlie, Handley and Su 2021). The last round is those left live.
 */
export function ascend(model: Model, replace: Replacement, rng: Random, settings: AscentSettings): Round[] {
  const { particles, plateauGrowth, removals } = settings;
  const rounds: Round[] = [];
  let live = priorParticles(model, particles, rng);
  let more = (count: number): Particles => priorParticles(model, count, rng);
  const grow = (present: Particles, count: number): Particles => {
    if (count <= 0) return present;
    const newcomers = more(count);
    newcomers.births.fill(rounds.length);
    return joined([present, newcomers]);
  };

  for (let [logMass, logZ] = [0, -Infinity]; ; ) {
    const outstanding = Math.exp(logMass + maximum(live.logLikelihood) - logZ);
    const removed = removals({ rounds: rounds.length, outstanding });
    if (removed === 0) break;
    const level = select(live.logLikelihood.slice(), removed - 1);
    const isAbove = (value: number): boolean => value > level;
    while (where(live, isAbove).length < SCARCE * (particles - removed) && live.free.rows < plateauGrowth * particles) {
      live = grow(live, Math.min(live.free.rows, plateauGrowth * particles - live.free.rows));
    }
    const [before, survivors] = [live, chosen(live, where(live, isAbove))];
    if (survivors.free.rows === 0) break;

    const round = roundOf(
      chosen(
        before,
        where(before, (value) => value <= level),
      ),
      before.free.rows,
    );
    rounds.push(round);
    logZ = logAddExp(logZ, logMass + logSumExp(round.logLikelihood) - Math.log(round.live));
    logMass += Math.log(survivors.free.rows / round.live);
    // A variance cannot be judged from a handful of families, so their distant kinship is then forgotten.
    if (new Set(survivors.families).size < Math.sqrt(particles)) {
      survivors.families.set(newFamilies(survivors.free.rows, rng));
    }
    more = (count) => replace(level, count, survivors, before);
    live = grow(survivors, particles - survivors.free.rows);
  }
  return [...rounds, roundOf(live, live.free.rows)];
}

function roundOf({ logLikelihood, families, births }: Particles, live: number): Round {
  return { logLikelihood, families, births, live };
}
