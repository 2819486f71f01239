import { z } from "zod";
import { column } from "../../numerics/linear-algebra/matrix.ts";
import { exponentials } from "../../numerics/log-space.ts";
import { integrate } from "../../numerics/quadrature.ts";
import { logGamma } from "../../numerics/special-functions.ts";
import { histogramCdf, kolmogorovDistance } from "../../numerics/statistics/kolmogorov.ts";
import { maximum, minimum, sum } from "../../numerics/statistics/moments.ts";
import { defineTarget, type Target, type Truths } from "../contract.ts";
import { dimensionOption, positive } from "../definition.ts";
import { sphericalPrior, sumOfTerms } from "../hard/coordinatewise.ts";
import { once } from "../once.ts";

const CELLS = 20_000;

export const studentLocation = defineTarget({
  id: "student-location",
  summary: "Normal coordinates, each observed with Student noise. Observations that conflict give it a mode apiece",
  citation: "Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, section 2.4.2",
  options: z.strictObject({
    dimension: dimensionOption.default(2).describe("The number of coordinates"),
    observations: z.array(z.number()).min(1).max(10).default([8, -8]).describe("The same for every coordinate"),
    degrees: positive.max(1e6).default(7).describe("The noise's degrees of freedom"),
    squaredScale: positive.default(0.1).describe("The square of the noise's scale"),
    prior: z
      .strictObject({ variance: positive.default(20).describe("Of each coordinate") })
      .prefault({})
      .describe("Independent normals about zero"),
  }),
  examples: [{ dimension: 1, degrees: 0.2 }, { dimension: 3 }],
  build({ dimension, observations, degrees, squaredScale, prior: { variance: priorVariance } }): Target {
    const spread = degrees * squaredScale;
    const logPeak = logGamma((degrees + 1) / 2) - logGamma(degrees / 2) - Math.log(Math.PI * spread) / 2;
    const logLikelihood = (x: number): number => {
      let product = 1;
      for (let k = 0; k < observations.length; k++) product *= 1 + (x - observations[k]) ** 2 / spread;
      return observations.length * logPeak - 0.5 * (degrees + 1) * Math.log(product);
    };
    const logMarginal = (x: number): number =>
      logLikelihood(x) - (x * x) / (2 * priorVariance) - Math.log(2 * Math.PI * priorVariance) / 2;
    const reach = 9 * Math.sqrt(priorVariance);
    const [low, high] = [Math.min(0, minimum(observations)) - reach, Math.max(0, maximum(observations)) + reach];
    const grid = (): Float64Array =>
      Float64Array.from({ length: CELLS }, (_, cell) => logMarginal(low + ((cell + 0.5) * (high - low)) / CELLS));
    const cdf = once(() => histogramCdf(exponentials(grid(), maximum(grid())), low, high));
    return {
      ...sphericalPrior(dimension, Math.sqrt(priorVariance)),
      logLikelihood: sumOfTerms(logLikelihood),
      losses: {
        ksDistance: ({ points, shares }) => kolmogorovDistance(column(points, 0), shares, cdf()),
      },
      truth: () =>
        truthOf(logMarginal, maximum(grid()), [low, ...observations.toSorted((a, b) => a - b), high], dimension),
    };
  },
});

/** The coordinates are independent and alike. The integral is cut at the observations, so that no peak is missed. */
function truthOf(logMarginal: (x: number) => number, logTop: number, cuts: number[], dimension: number): Truths {
  const [mass, first, second] = [0, 1, 2].map((power) =>
    sum(cuts.slice(1).map((end, k) => integrate((x) => x ** power * Math.exp(logMarginal(x) - logTop), cuts[k], end))),
  );
  const kind = "quadrature";
  return {
    logZ: { value: dimension * (logTop + Math.log(mass)), kind },
    mean: { value: new Float64Array(dimension).fill(first / mass), kind },
    secondMoment: { value: new Float64Array(dimension).fill(second / mass), kind },
  };
}
