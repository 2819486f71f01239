import { z } from "zod";
import { productOf } from "../../numerics/density.ts";
import { uniformBox } from "../../numerics/distributions/uniform-box.ts";
import { logGamma } from "../../numerics/special-functions.ts";
import { defineTarget, type Target } from "../contract.ts";
import { chosenColumn, readData, storedData } from "../data-source.ts";
import { positive } from "../definition.ts";
import { boxQuadrature } from "../quadrature-truth.ts";

/** The noise deviation is integrated out under a 1/σ prior (Llorente et al. 2020, equation 222). */
export const biochemicalOxygenDemand = defineTarget({
  id: "bod",
  summary:
    "Biochemical oxygen demand, y = a (1 - exp(-b t)) + noise, under uniform priors: a skewed and curved posterior",
  citation: "Bates and Watts (1988); DiCiccio, Kass, Raftery and Wasserman (1997); Llorente et al. (2020)",
  options: z.strictObject({
    data: z
      .strictObject({
        ...storedData,
        time: z.string().default("time_days").describe("The column of times"),
        response: z.string().default("demand_mg_l").describe("The column of demands"),
      })
      .prefault({ file: "bod.csv" })
      .describe("One measurement a row"),
    upperBounds: z.tuple([positive, positive]).default([60, 6]).describe("The upper ends of the priors on a and b"),
  }),
  examples: [{}],
  build({ data, upperBounds }, context): Target {
    const table = readData(data, context);
    const [times, demands] = (["time", "response"] as const).map((key) => chosenColumn(table, data, key));
    const bounds = upperBounds.map((limit) => [0, limit] as const);
    const prior = uniformBox(bounds);
    const half = demands.length / 2;
    const logConstant = logGamma(half) - Math.LN2;
    const logLikelihood: Target["logLikelihood"] = ({ values }, out) => {
      for (let index = 0; index < out.length; index++) {
        let misfit = 0;
        for (let i = 0; i < times.length; i++) {
          misfit += (demands[i] - values[2 * index] * (1 - Math.exp(-values[2 * index + 1] * times[i]))) ** 2;
        }
        out[index] = logConstant - half * Math.log(Math.PI * misfit);
      }
    };
    return {
      dimension: 2,
      bounds,
      observations: demands,
      logPrior: prior.logDensity,
      samplePrior: prior.sample,
      logLikelihood,
      truth: () => boxQuadrature(productOf(prior.logDensity, logLikelihood), bounds),
    };
  },
});
