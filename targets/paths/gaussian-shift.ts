import { z } from "zod";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { identity } from "../../numerics/linear-algebra/matrix.ts";
import { defineTarget, exactly } from "../contract.ts";

/** Its own path slides the normal along. The geometric path passes through the same distributions, with other masses. */
export const gaussianShift = defineTarget({
  id: "gaussian-shift",
  summary: "A standard normal prior, and a likelihood that moves it and keeps its mass",
  citation: "Gelman and Meng (1998), section 4.4",
  options: z.strictObject({ shift: z.number().default(4).describe("The posterior mean") }),
  examples: [{ shift: 1 }],
  build({ shift }, { meter }) {
    const prior = Gaussian.of(Float64Array.of(0), identity(1));
    return {
      dimension: 1,
      logPrior: prior.logDensity,
      samplePrior: prior.sample,
      logLikelihood({ values }, out) {
        for (let index = 0; index < out.length; index++) out[index] = shift * (values[index] - shift / 2);
      },
      ownPath: {
        at(temperature, point) {
          meter.densities++;
          const gap = point[0] - temperature * shift;
          return { logDensity: prior.logPeak - (gap * gap) / 2, slope: shift * gap };
        },
      },
      truth: () => exactly({ logZ: 0, mean: [shift], secondMoment: [1 + shift ** 2] }),
    };
  },
});
