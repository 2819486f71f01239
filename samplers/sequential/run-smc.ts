import { Failure } from "../../errors/failure.ts";
import { OptionError } from "../../errors/option-error.ts";
import type { Random } from "../../numerics/random/random.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { Space } from "../../targets/contract.ts";
import { bijectionFor } from "../coordinates.ts";
import { type Guide, type Itinerary, repeatingGuide, subdivided, tuningGuide } from "./guides.ts";
import { defaultSweeps, sweepCost } from "./moves/move.ts";
import type { SmcOptions } from "./options.ts";
import type { Path } from "./path.ts";
import { isAdaptive, temperaturesFrom } from "./schedule.ts";
import { selectionOptions } from "./selection.ts";
import { type Run, traverse } from "./traverse.ts";

export interface Settings extends SmcOptions {
  readonly particles?: number;
  /** In place of `particles`: as many as this many evaluations pay for. */
  readonly evaluations?: number;
  /** Those of the evaluations that went on choosing the schedule. */
  readonly spent?: number;
  readonly keepsHistory?: boolean;
}

const DEFAULT_PARTICLES = 2000;

/** Tempered sequential Monte Carlo: a pilot run that tunes itself, and then a run that repeats its steps. */
export function runSmc(space: Space, path: Path, settings: Settings, rng: Random): Run {
  const { evaluations, spent = 0, keepsHistory } = settings;
  const journey = { path, bijection: bijectionFor(space, settings.coordinates), selection: settings };
  const tuning = tuningGuide(settings, space.dimension);
  const pilot = pilotSize(settings);
  const size = (affordable: (budget: number) => number): number => {
    if (evaluations === undefined) return settings.particles ?? (2 * pilot || DEFAULT_PARTICLES);
    const particles = Math.round(affordable(evaluations - spent));
    if (particles >= 2) return particles;
    throw exhausted(evaluations);
  };
  if (pilot === 0) {
    const particles = size((budget) => budget / (sum(path.legs.map(({ cost }) => cost)) * costOfParticle(settings)));
    return traverse({ ...journey, particles, keepsHistory }, tuning, rng);
  }
  const selection = settings.resample === "never" ? selectionOptions.parse({}) : settings;
  const first = traverse({ ...journey, selection, particles: pilot }, stoppingAt(tuning, settings), rng);
  if (first.weights.logZ === -Infinity) {
    throw new Failure("not-finite", `The likelihood was zero at all ${pilot} particles of the pilot run.`);
  }
  const itinerary = subdivided(first.itinerary, piecesFor(settings, first.itinerary));
  const particles = size((budget) => (budget - first.evaluations) / costOfItinerary(path, itinerary));
  return traverse({ ...journey, particles, keepsHistory }, repeatingGuide(itinerary), rng);
}

/** A pilot that has spent the whole budget has failed already, and might go on for many times as long. */
function stoppingAt(guide: Guide, { evaluations = Infinity, spent = 0 }: Settings): Guide {
  return {
    ...guide,
    move(cloud, weights, rng) {
      if (spent + cloud.evaluations > evaluations) throw exhausted(evaluations);
      return guide.move(cloud, weights, rng);
    },
  };
}

function exhausted(evaluations: number): Failure {
  return new Failure(
    "not-converged",
    `After tuning, ${evaluations} evaluations leave none for the main run. Raise the budget.`,
  );
}

/** The evaluations of one particle on one leg. Throws unless the options fix them. */
export function costOfParticle({ schedule, move, sweeps = defaultSweeps(move) }: SmcOptions): number {
  if (isAdaptive(schedule) || sweeps === undefined) {
    throw new OptionError([], "Here a budget needs a fixed schedule and a number of sweeps, or the cost is unknown.");
  }
  return 1 + (temperaturesFrom(schedule).length - 1) * sweeps * sweepCost(move);
}

function costOfItinerary({ legs }: Path, itinerary: Itinerary): number {
  const pointsOn = (leg: number): number => 1 + sum(itinerary[leg].map(({ kernel, sweeps }) => kernel.cost * sweeps));
  return sum(legs.map(({ cost }, leg) => cost * pointsOn(leg)));
}

function pilotSize({ pilot, particles = DEFAULT_PARTICLES, evaluations }: Settings): number {
  if (pilot !== undefined) return pilot;
  return evaluations === undefined ? Math.max(2, Math.ceil(particles / 2)) : pilotWithin(evaluations);
}

/** The particles of a run that only tunes another, under a budget. */
export function pilotWithin(evaluations: number): number {
  return Math.min(DEFAULT_PARTICLES / 2, Math.max(100, Math.round(evaluations / 1000)));
}

/**
 * Without resampling the variances of the log weights add up over the steps, by -log(ratio) each. Cutting every step
 * into m pieces divides the total by m, so this many bring it down to 1.
 */
function piecesFor({ resample, schedule }: Settings, itinerary: Itinerary): number {
  if (resample !== "never" || !isAdaptive(schedule)) return 1;
  return Math.ceil(-Math.log(schedule.ratio) * itinerary.flat().length);
}
