import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { mean, sum } from "../../numerics/statistics/moments.ts";
import { effectiveCount } from "../../numerics/statistics/weighted-moments.ts";
import type { Run } from "../../samplers/sequential/traverse.ts";
import type { Context, Need } from "../../samplers/stage.ts";
import { defineEstimator } from "../contract.ts";
import type { Diagnostics } from "../estimate.ts";
import { shareWithProposal } from "../proposal-budget.ts";
import { NORMAL_FIT, NORMAL_PATH_NEEDS, normalFitOption, normalPath } from "./normal-path.ts";
import { divergences, predictedVariance } from "./predicted-variance.ts";
import { checkReadOut, readOut, readOutNeeds, readOutOptions } from "./read-out.ts";
import { recycled, recyclingOption, resampled } from "./recycling.ts";
import { checkRun, recordedRun, requireLikelihoodPath, runFor, runNeeds, runOptions } from "./run.ts";

const options = runOptions.extend({
  ...readOutOptions.shape,
  recycling: recyclingOption
    .optional()
    .describe("How expectations use the particles of earlier temperatures. Variants that set it share one run"),
  recycleFrom: z
    .enum(["weighted", "resampled"])
    .default("weighted")
    .describe("Whether each temperature's particles keep their weights, or are first resampled"),
  predict: normalFitOption
    .optional()
    .describe(`Gives the diagnostic predictedVariance, of log Z under exact moves. ${NORMAL_FIT}`),
});

type Options = z.output<typeof options>;

export const smc = defineEstimator({
  id: "smc",
  summary: "Tempered sequential Monte Carlo, with a schedule and moves that tune themselves",
  citation: "Del Moral, Doucet and Jasra (2006), JRSS B 68",
  options,
  needs: [],
  needsFor: (settings) => [
    ...runNeeds(settings),
    ...readOutNeeds(settings),
    ...(settings.predict ? NORMAL_PATH_NEEDS : []),
  ],
  prefers: ["integrands"],
  example: {
    options: {
      pilot: 250,
      sweeps: 1,
      move: { use: "adaptive", depth: 0 },
      schedule: { use: "conditional-ess", longestStep: 1 },
    },
  },
  check(settings, space) {
    checkRun(settings, space);
    checkReadOut(settings, space);
    if (settings.recycling && settings.batches > 1) throw new OptionError(["recycling"], "This needs one batch.");
    if (settings.predict) checkPrediction(settings);
  },
  budget(evaluations, settings) {
    const { sampling = 0 } = shareWithProposal(evaluations, settings);
    return { sampling, options: { evaluations: evaluations - sampling } };
  },
  run(given, { recycling, recycleFrom, predict, quantities, relabel, losses, ...settings }) {
    const context = given as Context<Need>;
    const run = recycling ? context.shared(recordedRun, settings) : runFor(context, settings);
    const { cloud, weights } = run;
    if (weights.logZ === -Infinity) return { logZ: -Infinity };
    const history = recycleFrom === "weighted" ? run.history : run.history.map((each) => resampled(each, context.rng));
    const sample = recycling ? recycled(history, recycling) : { points: cloud.current.points, shares: weights.shares };
    const diagnostics = { ...diagnosticsOf(run) };
    if (predict) {
      const temperatures = [0, ...run.itinerary[0].map(({ temperature }) => temperature)];
      const steps = divergences(context.shared(normalPath, { fit: predict }).logNormaliser, temperatures);
      diagnostics.predictedVariance = predictedVariance(steps, settings.resample) / weights.count;
    }
    return {
      logZ: { value: weights.logZ, stdError: weights.stdError() },
      ...readOut(context, sample, { quantities, relabel, losses }),
      diagnostics,
    };
  },
});

function checkPrediction(settings: Options): void {
  requireLikelihoodPath("predict", settings);
  const { resample, threshold, resampling } = settings;
  if (resample === "never" || (threshold === 1 && resampling === "multinomial")) return;
  throw new OptionError(["predict"], "This needs multinomial resampling with threshold: 1, or resample: never.");
}

function diagnosticsOf({ weights, itinerary }: Run): Diagnostics {
  const steps = itinerary.flat();
  const moved = steps.filter(({ sweeps }) => sweeps > 0);
  const memories = steps.flatMap(({ memory }) => memory ?? []);
  const families = weights.familyShares();
  return {
    particles: weights.count,
    intervals: steps.length,
    sweeps: sum(steps.map(({ sweeps }) => sweeps)),
    resamplings: weights.resamplings,
    ...(moved.length > 0 && { acceptance: mean(moved.map(({ acceptance }) => acceptance)) }),
    ...(memories.length > 0 && { particleMemory: mean(memories) }),
    ...(families && { families: effectiveCount(families) }),
  };
}
