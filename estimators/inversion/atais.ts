import { z } from "zod";
import { mean } from "../../numerics/statistics/moments.ts";
import { defineEstimator } from "../contract.ts";
import type { Quantity } from "../estimate.ts";
import { traceOption, traceSteps } from "../trace.ts";
import { EXAMPLE_PROBLEM } from "./example.ts";
import { pointTable } from "./point-table.ts";
import { conditionalEstimate, recycle, recyclingOptions, weightedMoments } from "./recycling.ts";
import { affordable, ataisSearch, type PointEstimate, searchOptions } from "./search.ts";
import { checkDimensions } from "./start.ts";
import { INVERSION_NEEDS } from "./trials.ts";

export const atais = defineEstimator({
  id: "atais",
  summary:
    "Adaptive importance sampling of θ, in turn with the best noise covariance; the evidence given that covariance",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), table 8",
  options: searchOptions.extend({
    ...recyclingOptions.shape,
    trace: traceOption.describe("Also give the point estimates after so many iterations"),
    noiseLosses: z
      .boolean()
      .default(false)
      .describe("Also give the target's own scores of Σ, which makes this a yardstick"),
  }),
  needs: INVERSION_NEEDS,
  needsFor: ({ noiseLosses }) => (noiseLosses ? (["noiseLosses", "truth"] as const) : []),
  example: { target: EXAMPLE_PROBLEM, options: { iterations: 10 } },
  check: checkDimensions,
  budget: (evaluations, options) => ({ options: affordable(evaluations, options) }),
  run({ target, shared }, { denominator, discard, trace, noiseLosses, ...settings }) {
    const search = shared(ataisSearch, settings);
    const { points, logWeights } = recycle(target, search.iterations, { denominator, discard });
    const moments = weightedMoments(points, logWeights(search.noise));
    const steps = new Set(traceSteps(trace, search.iterations.length));
    const traced = (read: (estimate: PointEstimate) => Float64Array): Quantity => ({
      value: read(search),
      trace: search.iterations.flatMap(({ estimate }, index) =>
        estimate && steps.has(index + 1) ? { step: index + 1, value: read(estimate) } : [],
      ),
    });
    return {
      ...conditionalEstimate(moments),
      parameters: traced(({ parameters }) => parameters),
      noise: traced(({ noise }) => noise.matrix.values),
      ...(noiseLosses && target.noiseLosses(search.noise.matrix)),
      diagnostics: {
        effectiveSize: moments.effectiveSize,
        effectiveShare: mean(search.iterations.map(({ effectiveSize, draws }) => effectiveSize / draws)),
      },
      tables: pointTable(search.parameters),
    };
  },
});
