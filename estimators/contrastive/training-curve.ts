import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { exactLogZ, exactMeanLogLikelihood } from "../../targets/boltzmann/enumeration.ts";
import {
  batchesWithin,
  gradientEstimatorFor,
  gradientMethodOptions,
} from "../../targets/boltzmann/gradient-methods.ts";
import type { Parameters } from "../../targets/boltzmann/parameters.ts";
import { ascentOptions, batchesOf, train } from "../../targets/boltzmann/training.ts";
import { count, countFromZero } from "../../targets/definition.ts";
import { defineEstimator, estimatorOption } from "../contract.ts";
import { type Estimate, logZOf } from "../estimate.ts";
import { traceSteps } from "../trace.ts";
import { EXAMPLE_TARGET, KRAUSE } from "./gradient-moments.ts";

/** Beyond this, one exact score takes minutes. */
const MOST_ENUMERATED = 25;

export const trainingCurve = defineEstimator({
  id: "training-curve",
  summary: "Trains an RBM on from the target's machine, and gives the mean log likelihood of its data along the way",
  citation: `${KRAUSE}, figures 1 to 3`,
  needs: ["rbm", "binaryData"],
  delegates: ["scorer"],
  options: z.strictObject({
    ...gradientMethodOptions.shape,
    ...ascentOptions.shape,
    updates: count.default(500).describe("Steps of gradient ascent"),
    trace: z
      .strictObject({
        every: count.describe("The updates from one score to the next"),
        from: countFromZero.default(0).describe("Those before the first"),
      })
      .optional()
      .describe("Also score the machine on the way"),
    scorer: estimatorOption.optional().describe("An estimator of log Z, such as rbm-ais, in place of enumeration"),
  }),
  example: {
    target: EXAMPLE_TARGET,
    options: { batch: 10, scorer: { use: "rbm-ais", particles: 50, schedule: { use: "linear", intervals: 5 } } },
  },
  budget: (evaluations, options) => ({ options: { updates: batchesWithin(evaluations, options) } }),
  async run({ target, rng, estimate }, options) {
    const { scorer, trace, updates } = options;
    const [start, { dimension, binaryData }] = [target.rbm(), target];
    if (!scorer && Math.min(dimension, start.hiddenBias.length) > MOST_ENUMERATED)
      throw new Failure("error", `Both layers have over ${MOST_ENUMERATED} units. Give a scorer, such as rbm-ais.`);

    const traced = new Set([...traceSteps(trace, updates), updates]);
    const checkpoints = new Map<number, Parameters>([[0, start]]);
    const nextBatch = batchesOf(binaryData.training, options.batch, rng.fork("batches"));
    train(
      start,
      nextBatch,
      gradientEstimatorFor(options),
      options,
      rng,
      ({ weights, visibleBias, hiddenBias }, step) => {
        if (traced.has(step)) checkpoints.set(step, { weights, visibleBias, hiddenBias });
      },
    );

    const curve: { step: number; value: number }[] = [];
    for (const [step, parameters] of checkpoints) {
      const machine = start.with(parameters);
      const logZ = scorer
        ? logZIn(await estimate(scorer, { dimension, binaryData, rbm: () => machine }), scorer.use)
        : exactLogZ(parameters);
      curve.push({ step, value: exactMeanLogLikelihood(parameters, binaryData.training, logZ) });
    }
    const scores = curve.map(({ value }) => value);
    const last = scores[scores.length - 1];
    return {
      meanLogLikelihood: { value: last, trace: trace && curve.filter(({ step }) => traced.has(step)) },
      // That of the target's own machine, whose truth shows how good the scorer is.
      trainingLogProbability: scores[0],
      diagnostics: { fallFromPeak: maximum(scores) - last },
    };
  },
});

function logZIn(estimate: Estimate, id: string): number {
  const { value } = logZOf(estimate);
  if (value === undefined) throw new Failure("error", `${id} gives no logZ, so it cannot be the scorer.`);
  return value;
}
