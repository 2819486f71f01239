import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { chiSquareCdf } from "../../numerics/special-functions.ts";
import { maximum, mean } from "../../numerics/statistics/moments.ts";
import { approximationFrom } from "../../samplers/location-scale/normal-approximation.ts";
import { centralRegion, massOption, within } from "../central-region.ts";
import { defineEstimator } from "../contract.ts";
import { laplaceNeeds, laplaceOptions, laplaceValue } from "./laplace-value.ts";

const citation = "DiCiccio, Kass, Raftery and Wasserman (1997), Journal of the American Statistical Association 92";
const limit = "An expansion in the number of observations, which is exact only for a normal posterior";

const topOption = z
  .enum(["centre", "best-draw"])
  .default("centre")
  .describe("What the fall of the log density is measured from: the fitted centre, or the best of the draws averaged");

/** Equation 4. */
export const laplaceBartlett = defineEstimator({
  id: "laplace-bartlett",
  summary: "Laplace's value with a Bartlett correction, from the mean fall of the log density over the draws",
  citation,
  options: z.strictObject({ top: topOption, ...laplaceOptions }),
  needs: ["posteriorDraws"],
  needsFor: laplaceNeeds,
  limit,
  run(context, { top, ...choice }) {
    const { dimension } = context.target;
    const { height, logZ } = laplaceValue(context, choice);
    const deviance = meanDeviance(approximationFrom(context, choice).draws.logDensity, top, height);
    return { logZ: logZ + (dimension / 2) * logOfCorrection(deviance / dimension) };
  },
});

/** Equation 5. */
export const laplaceBartlettLocal = defineEstimator({
  id: "laplace-bartlett-local",
  summary: "The volume-corrected Laplace value with a Bartlett correction from the draws near the centre",
  citation,
  options: z.strictObject({ mass: massOption.default(0.05), top: topOption, ...laplaceOptions }),
  needs: ["posteriorDraws"],
  needsFor: laplaceNeeds,
  limit,
  example: { options: { mass: 0.3 } },
  run(context, { mass, top, ...choice }) {
    const { dimension } = context.target;
    const { height, logZ } = laplaceValue(context, choice);
    const approximation = approximationFrom(context, choice);
    const region = centralRegion(approximation, mass);
    const near = within(region, approximation.squaredRadii, approximation.draws.logDensity);
    const ofNormal = (dimension / mass) * chiSquareCdf(region.squaredRadius, dimension + 2);
    const correction = 1 + (meanDeviance(near, top, height) - ofNormal) / (dimension + 2 - ofNormal);
    return { logZ: logZ + Math.log(mass) - region.logShare + logOfCorrection(correction) };
  },
});

/** The mean of W, which is twice the fall of the log density from the top. */
function meanDeviance(logDensities: Float64Array, top: z.output<typeof topOption>, atCentre: number): number {
  return 2 * ((top === "centre" ? atCentre : maximum(logDensities)) - mean(logDensities));
}

function logOfCorrection(correction: number): number {
  if (correction > 0) return Math.log(correction);
  throw new Failure("not-finite", "The Bartlett correction is not positive: the fitted centre is far from the mode.");
}
