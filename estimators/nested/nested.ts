import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import type { Random } from "../../numerics/random/random.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import { count, positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { ascend, type Progress, type Round } from "./ascent.ts";
import { evidenceOf, quadratureOptions } from "./evidence.ts";
import { counting, type Model } from "./particles.ts";
import { byRejection, byWalking } from "./replacement.ts";

const USUAL_PARTICLES = 1000;

const options = z.strictObject({
  particles: count.min(2).max(1e6).optional().describe(`The live points; by default ${USUAL_PARTICLES}`),
  removed: count.optional().describe("How many leave in each round; by default half of them"),
  tolerance: positive
    .default(0.001)
    .describe("Stop when the live points, at their highest likelihood, would add under this share to Z"),
  iterations: z.int().nonnegative().optional().describe("Stop after this many rounds instead"),
  replacement: z
    .enum(["walk", "rejection"])
    .default("walk")
    .describe("New points are survivors moved by Metropolis steps, or prior draws that happen to lie above the level"),
  sweeps: count
    .optional()
    .describe("Of a walk, each one jump and some local steps; by default until the walkers forget their starts"),
  plateauGrowth: count
    .max(10_000)
    .default(16)
    .describe("On a plateau, the live points may grow by up to this factor in search of higher ground"),
  evaluations: count.optional().describe("Choose the particles by a pilot run, so as to spend about this many"),
  ...quadratureOptions.shape,
  coordinates: coordinatesOption,
});

type Options = z.output<typeof options>;

/** Z is the integral of the likelihood over the prior mass, which the order statistics of the live points measure. */
export const nested = defineEstimator({
  id: "nested",
  summary: "Nested sampling, with moves that tune themselves and a standard error from the one run",
  citation: "Skilling (2006), Bayesian Analysis 1",
  options,
  needs: ["samplePrior", "logPrior", "logLikelihood"],
  example: { options: { sweeps: 1, tolerance: 0.5 } },
  check({ particles, removed, iterations, evaluations }) {
    if (evaluations && (particles ?? removed ?? iterations) !== undefined) {
      throw new OptionError(
        ["evaluations"],
        "A budget sets the size of a run: leave out particles, removed and iterations.",
      );
    }
    if (removed && removed >= (particles ?? USUAL_PARTICLES)) {
      throw new OptionError(["removed"], "Some of the particles must survive a round.");
    }
  },
  budget: (evaluations) => ({ options: { evaluations } }),
  run({ target, rng }, settings) {
    const model = { ...target, bijection: bijectionFor(target, settings.coordinates) };
    const rounds = settings.evaluations
      ? withinBudget(model, rng, settings, settings.evaluations)
      : climb(model, rng, settings);
    const { logZ, information, independentVariance, familyVariance } = evidenceOf(rounds, settings);
    // Relatives are never negatively correlated, so the smaller family variance is only noise.
    const variance = Math.max(independentVariance, familyVariance);
    return {
      logZ: { value: logZ, stdError: Math.sqrt(variance) },
      diagnostics: {
        information,
        iterations: rounds.length - 1,
        varianceInflation: variance > 0 ? variance / independentVariance : 1,
      },
    };
  },
});

function climb(model: Model, rng: Random, settings: Options, affordable = (): number => 0): Round[] {
  const { particles = USUAL_PARTICLES, removed = particles >> 1, tolerance, iterations, plateauGrowth } = settings;
  const replace = settings.replacement === "walk" ? byWalking(model, rng, settings.sweeps) : byRejection(model, rng);
  const removals = ({ rounds, outstanding }: Progress): number => {
    const isDone = iterations === undefined ? outstanding < tolerance : rounds === iterations;
    return isDone ? Math.min(removed, affordable()) : removed;
  };
  return ascend(model, replace, rng, { particles, plateauGrowth, removals });
}

const PILOT_PARTICLES = 64;

/**
 * The cost is in proportion to the particles, but the depth of the posterior is unknown until a run has found it. The
 * main run goes on past its tolerance to spend what is left, and never stops short of its tolerance to save.
 */
function withinBudget(model: Model, rng: Random, settings: Options, evaluations: number): Round[] {
  const counted = counting(model);
  const { spent } = counted;
  const pilot = climb(counted, rng, { ...settings, particles: PILOT_PARTICLES });
  const particles = Math.floor((0.8 * PILOT_PARTICLES * (evaluations - spent())) / spent());
  if (particles <= PILOT_PARTICLES) return pilot;
  const costOfRemoval = spent() / (pilot.length * (PILOT_PARTICLES / 2));
  // Half of what is left at a time, as that cost is only known roughly.
  const affordable = (): number =>
    spent() < 0.98 * evaluations ? Math.ceil((evaluations - spent()) / (2 * costOfRemoval)) : 0;
  return climb(counted, rng, { ...settings, particles }, affordable);
}
