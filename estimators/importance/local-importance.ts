import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { freeDensity, freePoints } from "../../numerics/bijection.ts";
import { truncatedGaussian } from "../../numerics/distributions/truncated-gaussian.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import { fitNeeds } from "../../samplers/location-scale/location-scale.ts";
import { approximationFrom } from "../../samplers/location-scale/normal-approximation.ts";
import { fitOption } from "../../samplers/location-scale/rules.ts";
import { fittedSample, weightedSample } from "../../samplers/proposals/weighted-sample.ts";
import { splitOption } from "../../samplers/split.ts";
import { count } from "../../targets/definition.ts";
import { centralRegion, massOption, within } from "../central-region.ts";
import { defineEstimator } from "../contract.ts";
import { type Factor, logMean } from "../log-mean.ts";
import { shareWithAveraged } from "../proposal-budget.ts";

/** Equations 7 and 8: Z is the integral over an ellipsoid B, divided by the posterior probability of B. */
export const localImportance = defineEstimator({
  id: "local-importance",
  summary: "Importance sampling from a fitted normal inside an ellipsoid, over the share of the posterior draws there",
  citation: "DiCiccio, Kass, Raftery and Wasserman (1997), Journal of the American Statistical Association 92",
  options: z.strictObject({
    mass: massOption.default(0.5),
    fit: fitOption.default("mean-covariance"),
    split: splitOption.default(true),
    coordinates: coordinatesOption,
    draws: count.optional().describe("The points drawn from the normal; by default as many as are averaged"),
    outside: z
      .enum(["never", "dropped", "zero"])
      .default("never")
      .describe("Points beyond the ellipsoid are never drawn; or, of the shared points, are left out or count as zero"),
  }),
  needs: ["posteriorDraws", "logDensity"],
  needsFor: fitNeeds,
  budget: shareWithAveraged,
  run(context, { mass, outside, draws, ...choice }) {
    const { target, rng } = context;
    const bijection = bijectionFor(target, choice.coordinates);
    const approximation = approximationFrom(context, choice);
    const { normal } = approximation;
    const region = centralRegion(approximation, mass);
    const size = draws ?? approximation.logRatios.length;

    let integral: Factor;
    if (outside === "never") {
      const confined = truncatedGaussian(normal, mass);
      integral = logMean(weightedSample(freeDensity(target.logDensity, bijection), confined, rng, size).logRatios);
    } else {
      const { points, logRatios } = fittedSample(context, choice, size);
      const radii = normal.shape.squaredRadii(freePoints(points, bijection));
      const inside = within(region, radii, logRatios);
      integral = outside === "dropped" ? byExactMass(inside, mass) : byShare(inside, size);
    }
    const stdError = Math.hypot(integral.stdError, region.stdError);
    return { logZ: { value: integral.value - region.logShare, stdError } };
  },
});

/** The right side of equation 7: the points that fell in B are draws of the normal confined to it. */
function byExactMass(inside: Float64Array, mass: number): Factor {
  if (inside.length === 0) throw new Failure("not-finite", "No point of the normal fell in the ellipsoid.");
  const { value, stdError } = logMean(inside);
  return { value: value + Math.log(mass), stdError };
}

/** Equation 8, which adds the noise of how many fell there. */
function byShare(inside: Float64Array, size: number): Factor {
  const logTerms = new Float64Array(size).fill(-Infinity);
  logTerms.set(inside);
  return logMean(logTerms);
}
