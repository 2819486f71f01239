import { z } from "zod";
import { identity } from "../../numerics/linear-algebra/matrix.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { HamiltonianWalk } from "../../samplers/chains/hamiltonian-walk.ts";
import { drawSteps, pathCost } from "../../samplers/chains/leapfrog-steps.ts";
import { temperaturesFrom } from "../../samplers/sequential/schedule.ts";
import { particlesWithin } from "../boltzmann/annealing.ts";
import { defineEstimator } from "../contract.ts";
import { annealAlong, drawStepSize, EXAMPLE_TARGET, hamiltonianOptions, type Transition } from "./annealing.ts";
import { latentPath, pathFromPrior } from "./path.ts";
import { propagation, propagationOptions } from "./propagation.ts";

export const aisHmc = defineEstimator({
  id: "ais-hmc",
  summary: "Annealed importance sampling by Hamiltonian moves, from the prior or from expectation propagation",
  citation: "Fraccaro, Paquet and Winther (2016), equation 11",
  needs: ["logDensity", "logPrior", "logLikelihood", "samplePrior", "gradient"],
  needsFor: ({ start }) => (start === "ep" ? (["latentGaussian"] as const) : []),
  prefers: ["latentGaussian"],
  options: hamiltonianOptions.extend({
    massMatrix: z.enum(["start", "unit"]).default("start").describe("The start's precision, or the identity"),
  }),
  example: {
    target: EXAMPLE_TARGET,
    options: {
      start: "prior",
      schedule: { use: "linear", intervals: 4 },
      stepSize: 0.5,
      leapfrogSteps: 3,
    },
  },
  budget(evaluations, { schedule, leapfrogSteps }) {
    // Each temperature starts with a density and a gradient of its own.
    const run = 1 + (temperaturesFrom(schedule).length - 2) * (2 + pathCost(leapfrogSteps));
    return { options: { particles: particlesWithin(evaluations, run) } };
  },
  run({ target, shared, rng }, options) {
    const path = target.latentGaussian
      ? latentPath(target, options.start === "prior" ? undefined : shared(propagation, propagationOptions.parse({})))
      : pathFromPrior(target);
    const factor = options.massMatrix === "start" ? path.factor(rng) : identity(target.dimension);
    const steps = (): number => drawSteps(options.leapfrogSteps, rng);
    const transition: Transition = ({ points }, temperature) => {
      const [density, gradient] = [path.density(temperature), path.gradient(temperature)];
      const walk = new HamiltonianWalk({ density, gradient, bijection: path.bijection, steps }, points, factor);
      walk.scales.set(walk.scales.map(() => drawStepSize(options.stepSize, rng)));
      walk.step(rng);
      return { points: walk.walkers.free, logRatios: walk.walkers.logLikelihood, acceptance: mean(walk.acceptances) };
    };
    return annealAlong(path, transition, options, rng);
  },
});
