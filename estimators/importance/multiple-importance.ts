import { z } from "zod";
import { freeDensity } from "../../numerics/bijection.ts";
import { evaluate } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { repeatedIndices } from "../../numerics/spans.ts";
import { stratifiedVariance } from "../../numerics/statistics/stratified.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import { freeDraws, thinned } from "../../samplers/draws.ts";
import { fitFrom } from "../../samplers/location-scale/location-scale.ts";
import { logWeights } from "../../samplers/weights.ts";
import { count } from "../../targets/definition.ts";
import { covarianceFrom, covarianceOption } from "../../targets/gaussian/covariance-option.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { givenPoints, pointsOption } from "../given-points.ts";
import { normaliseRatio } from "../log-ratio.ts";
import { shareEqually } from "../proposal-budget.ts";

const options = z.strictObject({
  centres: z
    .union([count, pointsOption])
    .default(50)
    .describe("Of the proposals: so many of the posterior draws, or a list of points on the target's own scale"),
  covariance: covarianceOption
    .optional()
    .describe("Of each proposal, in the chosen coordinates; by default the draws'"),
  selfNormalised: z
    .boolean()
    .default(false)
    .describe("Divide by the same estimate of the prior's integral, which needs proposals that cover the prior"),
  draws: ownDrawsOption,
  coordinates: coordinatesOption,
});

function readsDraws({ centres, covariance }: z.output<typeof options>): boolean {
  return typeof centres === "number" || covariance === undefined;
}

/** Equations 72 to 76 of Llorente et al. (2020). The draws are rounded up to the same number from each proposal. */
export const multipleImportance = defineEstimator({
  id: "multiple-is",
  summary: "Equal numbers of draws from several normals, each weighed against the mixture of them all",
  citation: "Veach and Guibas (1995); Owen and Zhou (2000), Journal of the American Statistical Association 95",
  options,
  needs: ["logDensity"],
  needsFor: (settings) => [
    ...(readsDraws(settings) ? ["posteriorDraws" as const] : []),
    ...(settings.selfNormalised ? ["logPrior" as const] : []),
  ],
  check({ centres, covariance, coordinates }, space) {
    if (typeof centres !== "number") givenPoints("centres", centres, space, coordinates);
    if (covariance !== undefined) covarianceFrom(covariance, space.dimension, "covariance");
  },
  budget: (evaluations, settings) =>
    readsDraws(settings) ? shareEqually(evaluations) : { options: { draws: evaluations } },
  run(context, { centres, covariance, selfNormalised, draws = context.sampleSize, coordinates }) {
    const { target, rng } = context;
    const bijection = bijectionFor(target, coordinates);
    const means =
      typeof centres === "number"
        ? thinned(freeDraws(context.draws, bijection), centres).points
        : givenPoints("centres", centres, target, coordinates);
    const shape =
      covariance === undefined
        ? fitFrom(context, { fit: "mean-covariance", coordinates }).shape
        : new Ellipsoid(new Float64Array(target.dimension), covarianceFrom(covariance, target.dimension, "covariance"));
    const mixture = new GaussianMixture(means, shape);

    const each = Math.ceil(draws / means.rows);
    const points = mixture.pointsFrom(rng, repeatedIndices(means.rows, each));
    const logMixture = evaluate(mixture.logDensity, points);
    const { logRatio, influences } = normaliseRatio(
      logWeights(evaluate(freeDensity(target.logDensity, bijection), points), logMixture),
      logWeights(selfNormalised ? evaluate(freeDensity(target.logPrior, bijection), points) : logMixture, logMixture),
    );
    return {
      logZ: { value: logRatio, stdError: each > 1 ? Math.sqrt(stratifiedVariance(influences, each)) : undefined },
    };
  },
});
