import type { Random } from "../../numerics/random/random.ts";
import type { Cloud } from "./cloud.ts";
import type { Kernel } from "./moves/kernel.ts";
import { memoryGauge } from "./moves/memory.ts";
import { defaultSweeps, tunerFor } from "./moves/move.ts";
import type { SmcOptions } from "./options.ts";
import type { ParticleWeights } from "./particle-weights.ts";
import { listedSchedule, type Schedule, scheduleFrom } from "./schedule.ts";

/** What was done at one temperature. */
export interface Step {
  readonly temperature: number;
  readonly kernel: Kernel;
  readonly sweeps: number;
  readonly acceptance: number;
  /** The correlation with their starting points that the sweeps left in the particles, where that was gauged. */
  readonly memory?: number;
}

/** The steps of each leg of a path. */
export type Itinerary = readonly (readonly Step[])[];

/** Chooses the temperatures and the moves of one run. */
export interface Guide {
  schedule(leg: number): Schedule;
  move(cloud: Cloud, weights: ParticleWeights, rng: Random): Step;
  observe?(cloud: Cloud, weights: ParticleWeights): void;
}

/** Sweeps stop at this correlation, plus the sampling noise in it. */
const FORGOTTEN = 0.15;

/** Decides everything from the particles as it goes. */
export function tuningGuide(options: SmcOptions, dimension: number): Guide {
  const tuner = tunerFor(options.move, dimension);
  const fixedSweeps = options.sweeps ?? defaultSweeps(options.move);
  return {
    schedule: () => scheduleFrom(options.schedule),
    observe: tuner.observe,
    move(cloud, weights, rng) {
      const kernel = tuner.kernelFor(cloud, weights, rng);
      const gauge = fixedSweeps === undefined ? memoryGauge(cloud, weights.shares) : undefined;
      let [sweeps, accepted] = [0, 0];
      let memory: number | undefined;
      while (sweeps < (fixedSweeps ?? options.mostSweeps)) {
        accepted += kernel.sweep(cloud, weights, rng);
        kernel.learn?.();
        sweeps++;
        memory = gauge?.();
        if (memory !== undefined && memory < FORGOTTEN + 2 / Math.sqrt(cloud.count)) break;
      }
      return { temperature: cloud.temperature, kernel, sweeps, acceptance: accepted / sweeps, memory };
    },
  };
}

/** Repeats the steps of another run. Nothing then depends on the particles but when they are resampled. */
export function repeatingGuide(itinerary: Itinerary): Guide {
  const steps = itinerary.flat();
  let taken = 0;
  return {
    schedule: (leg) => listedSchedule(itinerary[leg].map(({ temperature }) => temperature)),
    move(cloud, weights, rng) {
      const step = steps[taken++];
      // A move suits the particles that it was fitted to better than any others, so it is gauged afresh.
      const gauge = step.memory === undefined ? undefined : memoryGauge(cloud, weights.shares);
      let accepted = 0;
      for (let sweep = 0; sweep < step.sweeps; sweep++) accepted += step.kernel.sweep(cloud, weights, rng);
      return { ...step, acceptance: accepted / step.sweeps, memory: gauge?.() };
    },
  };
}

/** Cuts every step into equal pieces, each with a part of its sweeps. */
export function subdivided(itinerary: Itinerary, pieces: number): Itinerary {
  return itinerary.map((steps) =>
    steps.flatMap((step, index) => {
      const rise = step.temperature - (steps[index - 1]?.temperature ?? 0);
      return Array.from({ length: pieces }, (_, piece) => ({
        ...step,
        temperature: step.temperature - (rise * (pieces - 1 - piece)) / pieces,
        sweeps: Math.ceil(step.sweeps / Math.sqrt(pieces)),
        // One piece is not meant to make the particles forget.
        memory: pieces === 1 ? step.memory : undefined,
      }));
    }),
  );
}
