import { freeDensity } from "../../numerics/bijection.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { chiSquareCdf } from "../../numerics/special-functions.ts";
import { bijectionFor } from "../../samplers/coordinates.ts";
import { freeDraws } from "../../samplers/draws.ts";
import { averagedDraws, fittedDraws, splitNeeds } from "../../samplers/split.ts";
import type { Context } from "../../samplers/stage.ts";
import { defineEstimator } from "../contract.ts";
import type { Scalar } from "../estimate.ts";
import { logMean, reciprocal } from "../log-mean.ts";
import { running } from "./running.ts";
import { checkThames, type ThamesOptions, thamesOptions } from "./thames-options.ts";
import { squaredRadiusFor, termsInside } from "./thames-radius.ts";
import { exactEllipsoid, logMeanOverHighest, logSupportShare } from "./thames-region.ts";

export const thames = defineEstimator({
  id: "thames",
  summary: "Reciprocal importance sampling, uniform on an ellipsoid fitted to the posterior draws",
  citation: "Metodiev, Perrot-Dockès, Ouadah, Irons and Raftery (2023), preprint",
  options: thamesOptions,
  needs: ["posteriorDraws"],
  needsFor: ({ split, ellipsoid, supportCorrection }) => [
    ...splitNeeds({ split }),
    ...(ellipsoid === "exact" ? (["truth"] as const) : []),
    ...(supportCorrection ? (["logDensity"] as const) : []),
  ],
  check: checkThames,
  budget: (evaluations, { supportCorrection = 0 }) => ({ sampling: evaluations - supportCorrection }),
  run(context, options) {
    const bijection = bijectionFor(context.target, options.coordinates);
    const otherDraws = context.otherDraws && freeDraws(context.otherDraws, bijection);
    const { correction, ...logZ } = running(freeDraws(context.draws, bijection), options.trace, (draws) =>
      estimate({ ...context, draws, otherDraws }, options),
    );
    return { logZ, diagnostics: correction === undefined ? undefined : { logSupportShare: correction } };
  },
});

/** Algorithm 1 of the paper. Draws outside the ellipsoid count as zero terms. */
function estimate(
  { target, truth, rng, draws, otherDraws }: Context<"truth" | "logDensity" | "posteriorDraws" | "otherDraws">,
  { split, radius, coordinates, ellipsoid, supportCorrection, highestDensity }: ThamesOptions,
): Scalar & { correction?: number } {
  const [fitted, averaged] = [fittedDraws({ draws, otherDraws }, split), averagedDraws(draws, split)];
  const shape = ellipsoid === "exact" ? exactEllipsoid(truth) : Ellipsoid.fit(fitted.points);
  const squaredRadius = squaredRadiusFor(radius, shape, fitted);
  const logVolume = shape.logVolume(squaredRadius);
  if (highestDensity)
    return { value: logVolume - logMeanOverHighest(chiSquareCdf(squaredRadius, shape.dimension), fitted, averaged) };

  const inside = logMean(termsInside(shape.squaredRadii(averaged.points), squaredRadius, averaged), averaged);
  if (!supportCorrection) return reciprocal({ ...inside, value: inside.value - logVolume });

  const share = logSupportShare(
    freeDensity(target.logDensity, bijectionFor(target, coordinates)),
    shape.sampleUniformly(rng, supportCorrection, squaredRadius),
  );
  // Given the ellipsoid, the uniform points are independent of the draws.
  const stdError = Math.hypot(inside.stdError, share.stdError);
  return { ...reciprocal({ value: inside.value - logVolume - share.value, stdError }), correction: share.value };
}
