import { z } from "zod";
import { approximationFrom } from "../../samplers/location-scale/normal-approximation.ts";
import { centralRegion, massOption } from "../central-region.ts";
import { defineEstimator } from "../contract.ts";
import { laplaceNeeds, laplaceOptions, laplaceValue } from "./laplace-value.ts";

/** Equation 3. The error is that of the share alone. */
export const laplaceVolume = defineEstimator({
  id: "laplace-volume",
  summary: "Laplace's value, times the normal's mass near the centre over the share of the draws there",
  citation: "DiCiccio, Kass, Raftery and Wasserman (1997), Journal of the American Statistical Association 92",
  options: z.strictObject({ mass: massOption.default(0.05), ...laplaceOptions }),
  needs: ["posteriorDraws"],
  needsFor: laplaceNeeds,
  limit: "Exact only if the posterior is proportional to the fitted normal inside the ellipsoid",
  example: { options: { mass: 0.3 } },
  run(context, { mass, ...choice }) {
    const { logShare, stdError } = centralRegion(approximationFrom(context, choice), mass);
    return { logZ: { value: laplaceValue(context, choice).logZ + Math.log(mass) - logShare, stdError } };
  },
});
