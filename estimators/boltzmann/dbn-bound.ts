import { drawUnits, softplusTotals } from "../../numerics/kernels/binary-units.ts";
import { type Matrix, row } from "../../numerics/linear-algebra/matrix.ts";
import { add, dot } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { activations, logConditional, logVisibleMarginal, type Machine } from "../../targets/boltzmann/machine.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import type { Factor } from "../log-mean.ts";
import {
  annealingOptions,
  meanWeight,
  particlesWithin,
  partitionLogWeights,
  runCost,
  weightDiagnostics,
} from "./annealing.ts";
import { baseRateBias, smoothingOption } from "./base-rate.ts";

export const dbnBound = defineEstimator({
  id: "dbn-bound",
  summary: "A lower bound on the mean log probability of data under a deep belief network, with log Z by annealing",
  citation: "Salakhutdinov and Murray (2008), section 4.2",
  needs: ["beliefNetwork", "binaryData"],
  options: annealingOptions.extend({
    draws: count.min(2).default(5).describe("Draws of the hidden layers for each example"),
    smoothing: smoothingOption,
  }),
  example: {
    target: {
      use: "dbn",
      layers: [{ tiny: { visible: 4, hidden: 3 } }, { tiny: { visible: 3, hidden: 5, phase: 1 } }],
      data: { simulate: { pattern: "modes", pixels: 4, copies: 15, flip: 0.2 }, holdOutEvery: 2 },
    },
    options: { schedule: { use: "linear", intervals: 10 }, draws: 15 },
  },
  // The passes over the data come on top.
  budget: (evaluations, options) => ({ options: { particles: particlesWithin(evaluations, runCost(options)) } }),
  run({ target, rng }, options) {
    const stack = target.beliefNetwork();
    const { training, test } = target.binaryData;
    const features = stack
      .slice(0, -1)
      .reduce((states, machine) => drawUnits(machine.hiddenInputs(states), rng), training);
    const logWeights = partitionLogWeights(
      stack[stack.length - 1],
      baseRateBias(features, options.smoothing),
      options,
      rng,
    );
    const logZ = meanWeight(logWeights);
    const bound = (set: Matrix): Factor | undefined => {
      if (set.rows === 0) return undefined;
      const { value, stdError } = unnormalisedBound(stack, set, options.draws, rng);
      return { value: value - logZ.value, stdError: Math.hypot(stdError, logZ.stdError) };
    };
    return { logZ, trainingBound: bound(training), testBound: bound(test), diagnostics: weightDiagnostics(logWeights) };
  },
});

/** Equation 24 before log Z is taken off. The data are fixed, so only the spread within an example is an error. */
function unnormalisedBound(stack: readonly Machine[], data: Matrix, draws: number, rng: Random): Factor {
  const draw = boundSampler(stack, data, rng);
  const samples = Array.from({ length: draws }, draw);
  const spreads = Float64Array.from({ length: data.rows }, (_, item) => variance(samples.map((terms) => terms[item])));
  return { value: mean(samples.map(mean)), stdError: Math.sqrt(mean(spreads) / (data.rows * draws)) };
}

/** Draws log p*(v, h) + H(Q) for each example, with the hidden layers from Q, one above the other (equation 22). */
function boundSampler([machine, ...above]: readonly Machine[], visible: Matrix, rng: Random): () => Float64Array {
  if (above.length === 0) return () => logVisibleMarginal(machine, visible);
  const inputs = machine.hiddenInputs(visible);
  const means = activations(inputs);
  const entropies = softplusTotals(inputs).map((total, item) => total - dot(row(means, item), row(inputs, item)));
  return () => {
    const hidden = drawUnits(inputs, rng);
    const logJoint = add(logConditional(visible, machine.visibleInputs(hidden)), boundSampler(above, hidden, rng)());
    return add(logJoint, entropies);
  };
}
