import { z } from "zod";
import { mean } from "../../numerics/statistics/moments.ts";
import { defineEstimator } from "../contract.ts";
import type { Quantity } from "../estimate.ts";
import { EXAMPLE_PROBLEM } from "./example.ts";
import { pointTable } from "./point-table.ts";
import { conditionalEstimate, recycle, recyclingOptions, weightedMoments } from "./recycling.ts";
import { affordable, ataisSearch, type PointEstimate, searchOptions } from "./search.ts";
import { checkSizes } from "./start.ts";
import { INVERSION_NEEDS } from "./trials.ts";

export const atais = defineEstimator({
  id: "atais",
  summary:
    "Adaptive importance sampling of θ, in turn with the best noise covariance; the evidence given that covariance",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), table 8",
  options: searchOptions.extend({
    ...recyclingOptions.shape,
    trace: z.boolean().default(false).describe("Also give the point estimates after each iteration"),
    losses: z.boolean().default(false).describe("Also give the target's own scores of Σ, which makes this a yardstick"),
  }),
  needs: INVERSION_NEEDS,
  needsFor: ({ losses }) => (losses ? (["noiseLosses", "truth"] as const) : []),
  example: { target: EXAMPLE_PROBLEM, options: { iterations: 10 } },
  check: checkSizes,
  budget: (evaluations, options) => ({ options: affordable(evaluations, options) }),
  run({ target, shared }, { weights, discard, trace, losses, ...settings }) {
    const search = shared(ataisSearch, settings);
    const { points, logWeights } = recycle(target, search.iterations, { weights, discard });
    const moments = weightedMoments(points, logWeights(search.noise));
    const traced = (read: (estimate: PointEstimate) => Float64Array): Quantity => ({
      value: read(search),
      trace: search.iterations.flatMap(({ estimate }, index) =>
        trace && estimate ? { step: index + 1, value: read(estimate) } : [],
      ),
    });
    return {
      ...conditionalEstimate(moments),
      parameters: traced(({ parameters }) => parameters),
      noise: traced(({ noise }) => noise.matrix.values),
      ...(losses && target.noiseLosses(search.noise.matrix)),
      diagnostics: {
        effectiveSize: moments.effectiveSize,
        effectiveShare: mean(search.iterations.map(({ effectiveSize, draws }) => effectiveSize / draws)),
      },
      tables: pointTable(search.parameters),
    };
  },
});
