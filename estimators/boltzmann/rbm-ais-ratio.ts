import { z } from "zod";
import { fromRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { fixedScheduleOption } from "../../samplers/sequential/schedule.ts";
import { type Machine, sweep } from "../../targets/boltzmann/machine.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import {
  annealingOptions,
  meanWeight,
  particlesWithin,
  ratioLogWeights,
  runCost,
  weightDiagnostics,
} from "./annealing.ts";
import { drawIndependent } from "./base-rate.ts";

const options = annealingOptions.extend({
  schedule: fixedScheduleOption
    .default({ use: "linear", intervals: 10_000 })
    .describe("The temperatures, with one Gibbs sweep at each"),
  warmUp: count
    .default(10_000)
    .describe("Gibbs sweeps on the first machine before each run. Too few give a bias that no error shows"),
  oneChain: z
    .boolean()
    .default(false)
    .describe("Take all the starts from one chain, so that they may be correlated, and not one from each"),
});

export const rbmAisRatio = defineEstimator({
  id: "rbm-ais-ratio",
  summary: "The ratio of two restricted Boltzmann machines' partition functions, by annealing from one to the other",
  citation: "Salakhutdinov and Murray (2008), section 3.2",
  needs: ["rbmPair"],
  options,
  example: {
    target: {
      use: "rbm-pair",
      from: { tiny: { visible: 6, hidden: 4 } },
      to: { tiny: { visible: 6, hidden: 3, phase: 1 } },
    },
    options: { schedule: { use: "linear", intervals: 10 }, warmUp: 15 },
  },
  budget: (evaluations, settings) => ({
    options: { particles: particlesWithin(evaluations, 2 * runCost(settings) + settings.warmUp) },
  }),
  run({ target, rng }, settings) {
    const { from, to } = target.rbmPair();
    const logWeights = ratioLogWeights(from, to, gibbsDraws(from, settings, rng), settings, rng);
    return { logRatio: meanWeight(logWeights), diagnostics: weightDiagnostics(logWeights) };
  },
});

function gibbsDraws(machine: Machine, { particles, warmUp, oneChain }: z.output<typeof options>, rng: Random): Matrix {
  let chains = drawIndependent(machine.visibleBias, oneChain ? 1 : particles, rng);
  const advance = (): Matrix => {
    for (let done = 0; done < warmUp; done++) chains = sweep(machine, chains, rng).visible;
    return chains;
  };
  return oneChain ? fromRows(Array.from({ length: particles }, () => advance().values)) : advance();
}
