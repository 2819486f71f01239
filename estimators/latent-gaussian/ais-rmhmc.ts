import { z } from "zod";
import { count, positive } from "../../targets/definition.ts";
import { particlesWithin } from "../boltzmann/annealing.ts";
import { defineEstimator } from "../contract.ts";
import { annealAlong, EXAMPLE_TARGET, hamiltonianOptions } from "./annealing.ts";
import { latentPath } from "./path.ts";
import { propagation, propagationOptions } from "./propagation.ts";
import { RiemannianWalk } from "./riemannian-walk.ts";

/** Of a budget, for runs that only measure what a run costs. Keeping their weights would bias Z. */
const PILOT_SHARE = 0.05;

export const aisRmhmc = defineEstimator({
  id: "ais-rmhmc",
  summary: "Annealed importance sampling by Riemannian Hamiltonian moves, whose metric is the local curvature",
  citation: "Fraccaro, Paquet and Winther (2016), section 4.2; Girolami and Calderhead (2011)",
  needs: ["latentGaussian", "logLikelihood"],
  options: hamiltonianOptions.extend({
    evaluations: positive.optional().describe("Sets the runs so as to cost about this much, after a pilot"),
    tolerance: positive.default(1e-6).describe("Of the implicit equations of a step, relative to the local spread"),
    mostIterations: count.default(30).describe("On each of them; a proposal that needs more is rejected"),
    checkReversal: z
      .boolean()
      .default(true)
      .describe("Solve each step backwards too, at twice the cost. Without that, unsolved steps may bias Z"),
  }),
  example: {
    target: EXAMPLE_TARGET,
    options: { particles: 12, schedule: { use: "linear", intervals: 2 }, stepSize: 0.4, leapfrogSteps: 1 },
  },
  budget: (evaluations) => ({ options: { evaluations } }),
  run({ target, shared, rng }, { evaluations, ...options }) {
    const fit = options.start === "prior" ? undefined : shared(propagation, propagationOptions.parse({}));
    const path = latentPath(target, fit);
    const sitePrecisions = fit?.precisions ?? new Float64Array(target.dimension);
    const walk = new RiemannianWalk(target.latentGaussian, path, sitePrecisions, options, rng);

    const affordable = (budget: number): number => {
      // A run also costs the density at its start.
      let runs = 0;
      for (; walk.spent + runs < PILOT_SHARE * budget; runs++) {
        annealAlong(path, walk.transition, { ...options, particles: 1 }, rng);
      }
      return particlesWithin(budget - walk.spent - runs, 1 + walk.spent / runs);
    };
    const particles = evaluations ? affordable(evaluations) : options.particles;
    const { logZ, diagnostics } = annealAlong(path, walk.transition, { ...options, particles }, rng);
    return { logZ, diagnostics: { ...diagnostics, unsolved: walk.unsolved / Math.max(walk.proposals, 1) } };
  },
});
