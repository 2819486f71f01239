import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { freeDensity } from "../../numerics/bijection.ts";
import { evaluate } from "../../numerics/density.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { powerShell } from "../../numerics/distributions/power-shell.ts";
import { type Matrix, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { add } from "../../numerics/linear-algebra/vector.ts";
import { quantileOfSorted, sorted } from "../../numerics/statistics/quantiles.ts";
import { bijectionFor } from "../../samplers/coordinates.ts";
import { freeDraws } from "../../samplers/draws.ts";
import { fitFrom } from "../../samplers/location-scale/location-scale.ts";
import { fitOption } from "../../samplers/location-scale/rules.ts";
import { modeOptions } from "../../samplers/posterior-mode.ts";
import { averagedDraws, fittedDraws, splitNeeds, splitOption } from "../../samplers/split.ts";
import { logWeights } from "../../samplers/weights.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { logMean, logProduct, reciprocal } from "../log-mean.ts";
import { shareEqually } from "../proposal-budget.ts";

/** The weight is an elliptical density g where the posterior is high, over g's mass there (Oishi 2026, appendix A.3). */
export const simsWaggonerZha = defineEstimator({
  id: "sims-waggoner-zha",
  summary: "Reciprocal importance sampling with an elliptical shell about the mode, cut off where the density is low",
  citation: "Sims, Waggoner and Zha (2008), Journal of Econometrics 146",
  options: z.strictObject({
    mass: z.number().gt(0).max(1).default(0.9).describe("The share of the draws whose density is above the cut"),
    fit: fitOption.default("mode-hessian").describe("The rule for the centre; the scale is the draws' about it"),
    split: splitOption.default(true),
    ...modeOptions.shape,
    draws: ownDrawsOption,
  }),
  needs: ["posteriorDraws", "logDensity"],
  needsFor: splitNeeds,
  budget: shareEqually,
  run(context, { mass, draws = context.sampleSize, ...choice }) {
    const bijection = bijectionFor(context.target, choice.coordinates);
    const fitted = freeDraws(fittedDraws(context, choice.split), bijection);
    const averaged = freeDraws(averagedDraws(context.draws, choice.split), bijection);
    const shell = fitShell(fitted.points, fitFrom(context, choice).shape.centre);
    const cut = quantileOfSorted(sorted(fitted.logDensity), 1 - mass);
    const aboveCut = (logDensities: Float64Array): Float64Array =>
      logDensities.map((value) => (value >= cut ? 0 : -Infinity));

    const logDensity = freeDensity(context.target.logDensity, bijection);
    const logShare = logMean(aboveCut(evaluate(logDensity, shell.sample(context.rng, draws))));
    if (logShare.value === -Infinity)
      throw new Failure("not-finite", `None of ${draws} points of the shell is above the cut. Raise mass or draws.`);
    const logTerms = logWeights(evaluate(shell.logDensity, averaged.points), averaged.logDensity);
    return {
      logZ: logProduct(logShare, reciprocal(logMean(add(logTerms, aboveCut(averaged.logDensity)), averaged))),
      diagnostics: { regionMass: Math.exp(logShare.value) },
    };
  },
});

/** Its radius has the 10th and 90th percentiles of the draws' radii, and is then cut off below their first. */
function fitShell(points: Matrix, centre: Float64Array): Distribution {
  const shape = new Ellipsoid(centre, scaled(scatter(points, centre), 1 / points.rows));
  const radii = sorted(shape.squaredRadii(points).map(Math.sqrt));
  const [inner, low, high] = [0.01, 0.1, 0.9].map((probability) => quantileOfSorted(radii, probability));
  if (!(inner > 0 && low < high)) throw new Failure("singular", "Too many draws are at one distance from the centre.");
  const power = Math.log(1 / 9) / Math.log(low / high);
  return powerShell(shape, inner, high / 0.9 ** (1 / power), power);
}
