import { z } from "zod";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { logVisibleMarginal } from "../../targets/boltzmann/machine.ts";
import { defineEstimator } from "../contract.ts";
import type { Scalar } from "../estimate.ts";
import { traceOption, traceSteps } from "../trace.ts";
import {
  annealingOptions,
  meanWeight,
  particlesWithin,
  partitionLogWeights,
  runCost,
  weightDiagnostics,
} from "./annealing.ts";
import { baseRateBias, smoothingOption } from "./base-rate.ts";

export const rbmAis = defineEstimator({
  id: "rbm-ais",
  summary: "Annealed importance sampling for a restricted Boltzmann machine, with its hidden units summed out",
  citation: "Salakhutdinov and Murray (2008), section 3.3",
  needs: ["rbm"],
  needsFor: ({ base, score }) => (base === "data" || score ? (["binaryData"] as const) : []),
  prefers: ["binaryData"],
  options: annealingOptions.extend({
    base: z
      .enum(["data", "biases", "uniform"])
      .optional()
      .describe("The base rates: the data's if the target has any, and otherwise those of its visible biases alone"),
    smoothing: smoothingOption,
    score: z.boolean().default(false).describe("Also give the mean log probability of the training and the test data"),
    trace: traceOption.describe("Also give the estimates from so many of the earliest runs"),
  }),
  example: {
    target: { use: "rbm", machine: { tiny: { visible: 6, hidden: 4 } } },
    options: { schedule: { use: "linear", intervals: 10 } },
  },
  budget: (evaluations, options) => ({ options: { particles: particlesWithin(evaluations, runCost(options)) } }),
  run({ target, rng }, options) {
    const [machine, data] = [target.rbm(), target.binaryData];
    const baseBias = {
      data: () => baseRateBias(data.training, options.smoothing),
      biases: () => machine.visibleBias,
      uniform: () => new Float64Array(target.dimension),
    }[options.base ?? (data ? "data" : "biases")]();
    const logWeights = partitionLogWeights(machine, baseBias, options, rng);
    const logZ = meanWeight(logWeights);
    const earlier = traceSteps(options.trace, logWeights.length).map((step) => ({
      step,
      ...meanWeight(logWeights.subarray(0, step)),
    }));
    const score = (set: Matrix): Scalar | undefined =>
      set.rows > 0
        ? { value: mean(logVisibleMarginal(machine, set)) - logZ.value, stdError: logZ.stdError }
        : undefined;
    return {
      logZ: { ...logZ, trace: earlier },
      ...(options.score && { trainingLogProbability: score(data.training), testLogProbability: score(data.test) }),
      diagnostics: weightDiagnostics(logWeights),
    };
  },
});
