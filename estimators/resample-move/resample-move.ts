import type { Random } from "../../numerics/random/random.ts";
import { shuffle } from "../../numerics/random/shuffle.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { VariableSequence } from "../../targets/variable-sequence.ts";
import { defineEstimator } from "../contract.ts";
import type { Diagnostics } from "../estimate.ts";
import { idealVariances } from "./allocation.ts";
import { affordableParticles } from "./budget.ts";
import { type ResampleMoveOptions, resampleMoveOptions } from "./options.ts";
import { addVariables, type StepRecord } from "./pass.ts";

export const resampleMove = defineEstimator({
  id: "resample-move",
  summary: "Sequential Monte Carlo that adds one variable a step, and moves its particles in between",
  citation: "Gilks and Berzuini (2001); Fraccaro, Paquet and Winther (2016), algorithm 1",
  needs: ["variableSequence"],
  options: resampleMoveOptions,
  example: {
    target: { use: "rbm", machine: { tiny: { visible: 6, hidden: 4 } } },
    options: { particles: 100, sweeps: 2, resampling: "multinomial" },
  },
  budget: (evaluations) => ({ options: { evaluations } }),
  run({ target: { variableSequence: sequence, dimension }, rng }, options) {
    const order = orderOf(options.order, sequence, dimension, rng);
    const particles = options.evaluations
      ? affordableParticles(options.evaluations, sequence, order, options, rng)
      : options.particles;
    const { logZ, stdError, steps } = addVariables(sequence, order, { ...options, particles }, rng);
    return {
      logZ: { value: logZ, stdError },
      diagnostics: diagnosticsOf(steps, particles),
      tables: options.table ? { steps: steps.map((step) => ({ ...step })) } : undefined,
    };
  },
});

function orderOf(
  choice: ResampleMoveOptions["order"],
  sequence: VariableSequence,
  dimension: number,
  rng: Random,
): Int32Array {
  const given = Int32Array.from({ length: dimension }, (_, index) => index);
  if (choice === "given") return given;
  return (choice === "suggested" && sequence.suggestedOrder()) || shuffle(given, rng);
}

/** The first step is exact, and is left out. */
function diagnosticsOf([, ...steps]: readonly StepRecord[], particles: number): Diagnostics {
  if (steps.length === 0) return { particles };
  const total = sum(steps.map((step) => step.particles));
  const ideal = idealVariances(
    steps.map((step) => step.updateVariance),
    total,
  );
  return {
    particles,
    growth: total / (steps.length * particles),
    grownSteps: steps.filter((step) => step.particles > particles).length,
    resamplings: steps.filter((step) => step.resampled).length,
    equalSplitVariance: ideal.equal,
    bestSplitVariance: ideal.best,
  };
}
