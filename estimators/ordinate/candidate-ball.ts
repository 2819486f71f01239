import { z } from "zod";
import { approximationFrom } from "../../samplers/location-scale/normal-approximation.ts";
import { laplaceNeeds, laplaceOptions, laplaceValue } from "../asymptotic/laplace-value.ts";
import { centralRegion, massOption } from "../central-region.ts";
import { defineEstimator } from "../contract.ts";

/** Z is prior × likelihood over the posterior density, at any point. Here that density is a histogram of one bin. */
export const candidateBall = defineEstimator({
  id: "candidate-ball",
  summary: "The candidate's formula, with the share of the draws in a small ellipsoid over its volume",
  citation: "DiCiccio, Kass, Raftery and Wasserman (1997), Journal of the American Statistical Association 92",
  options: z.strictObject({ mass: massOption.default(0.05), ...laplaceOptions }),
  needs: ["posteriorDraws"],
  needsFor: laplaceNeeds,
  limit: "Too high, as the density falls across the ellipsoid: for a normal, by 0.03 in 2 dimensions and 1.6 in 10",
  example: { target: { use: "gaussian", logZ: -3 }, options: { mass: 0.12 } },
  run(context, { mass, ...choice }) {
    const approximation = approximationFrom(context, choice);
    const { squaredRadius, logShare, stdError } = centralRegion(approximation, mass);
    const logOrdinate = logShare - approximation.normal.shape.logVolume(squaredRadius);
    return { logZ: { value: laplaceValue(context, choice).height - logOrdinate, stdError } };
  },
});
