import { z } from "zod";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { type Propagation, propagation, propagationOptions } from "./propagation.ts";

export const ep = defineEstimator({
  id: "ep",
  summary: "Expectation propagation for a normal prior with one likelihood factor to a coordinate",
  citation: "Minka (2001); Rasmussen and Williams (2006), section 3.6",
  needs: ["latentGaussian"],
  deterministic: true,
  limit: "An approximation, which is exact only if the prior makes the coordinates independent",
  options: propagationOptions.extend({
    correct: z.boolean().default(false).describe("Add the second-order term in the third and fourth tilted cumulants"),
  }),
  example: { target: { use: "gaussian-process-classification", data: { inline: { x: [0, 40], y: [1, 0] } } } },
  run({ shared }, { correct, ...settings }) {
    const fit = shared(propagation, settings);
    return { logZ: fit.logZ + (correct ? correctionOf(fit) : 0), diagnostics: { iterations: fit.iterations } };
  },
});

export const epCorrected = definePreset(ep, {
  id: "ep-corrected",
  summary: "Expectation propagation with a second-order correction from the cumulants that it does not match",
  citation: "Opper, Paquet and Winther (2013), JMLR 14",
  options: { correct: true },
});

/** The sum over pairs of sites, and over l = 3 and 4, of c_lm c_ln (Σ_mn / Σ_mm Σ_nn)^l / l!. */
function correctionOf({ covariance: { rows: size, values }, tilted }: Propagation): number {
  let total = 0;
  for (let m = 0; m < size; m++) {
    for (let n = 0; n < m; n++) {
      const link = values[m * size + n] / (values[m * size + m] * values[n * size + n]);
      total += (tilted[m].thirdCumulant * tilted[n].thirdCumulant * link ** 3) / 6;
      total += (tilted[m].fourthCumulant * tilted[n].fourthCumulant * link ** 4) / 24;
    }
  }
  return total;
}
