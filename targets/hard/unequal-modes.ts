import { z } from "zod";
import { Normal } from "../../numerics/distributions/univariate.ts";
import { row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logAddExp, logSumExp } from "../../numerics/log-space.ts";
import { pick } from "../../numerics/random/resampling.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { dimensionOption, positive } from "../definition.ts";
import { sphericalPrior } from "./coordinatewise.ts";

const modeOption = z.strictObject({
  centre: z.number().describe("Its position in every coordinate"),
  width: positive.describe("Its standard deviation"),
  weight: positive.describe("Its integral"),
});

/** The likelihood is Σ weight × N(x; centre, width² I). By default most of the mass is in the mode that is harder to find. */
export const unequalModes = defineTarget({
  id: "unequal-modes",
  summary: "Separated normal modes of unequal mass and width, under a wide normal prior",
  options: z.strictObject({
    dimension: dimensionOption.default(2).describe("The number of coordinates"),
    modes: z
      .array(modeOption)
      .min(1)
      .default([
        { centre: -3, width: 0.5, weight: 0.25 },
        { centre: 3, width: 0.4, weight: 0.75 },
      ])
      .describe("The terms of the likelihood"),
    prior: z
      .strictObject({ sd: positive.default(4).describe("The standard deviation of each coordinate") })
      .prefault({})
      .describe("Independent normals about zero"),
  }),
  examples: [{}, { dimension: 6 }],
  build({ dimension, modes, prior: { sd } }): Target {
    const logPeaks = modes.map(
      ({ width, weight }) => Math.log(weight) - dimension * (LOG_TWO_PI / 2 + Math.log(width)),
    );
    const logTerm = (values: Float64Array, start: number, k: number): number => {
      const { centre, width } = modes[k];
      let squares = 0;
      for (let at = start; at < start + dimension; at++) squares += (values[at] - centre) ** 2;
      return logPeaks[k] - squares / (2 * width * width);
    };
    const logSum = (values: Float64Array, start: number): number => {
      let total = logTerm(values, start, 0);
      for (let k = 1; k < modes.length; k++) total = logAddExp(total, logTerm(values, start, k));
      return total;
    };

    const posteriors = modes.map(({ centre, width }) =>
      new Normal(0, sd ** 2).updated(width ** -2, centre / width ** 2),
    );
    const logMasses = Float64Array.from(
      modes,
      ({ centre, width, weight }) =>
        Math.log(weight) + dimension * new Normal(0, sd ** 2 + width ** 2).logDensity(centre),
    );
    const logZ = logSumExp(logMasses);
    const shares = exponentials(logMasses, logZ);
    const means = posteriors.map(({ mean }) => mean);
    return {
      ...sphericalPrior(dimension, sd),
      logLikelihood({ values }, out) {
        for (let index = 0; index < out.length; index++) out[index] = logSum(values, index * dimension);
      },
      gradient({ values }, out) {
        for (let at = 0; at < values.length; at++) out.values[at] = -values[at] / sd ** 2;
        for (let start = 0; start < values.length; start += dimension) {
          const total = logSum(values, start);
          for (const [k, { centre, width }] of modes.entries()) {
            const pull = Math.exp(logTerm(values, start, k) - total) / width ** 2;
            for (let at = start; at < start + dimension; at++) out.values[at] += pull * (centre - values[at]);
          }
        }
      },
      samplePosterior(rng, count) {
        const points = zeros(count, dimension);
        for (let index = 0; index < count; index++) {
          const [point, mode] = [row(points, index), posteriors[pick(shares, rng)]];
          point.set(point.map(() => mode.draw(rng)));
        }
        return points;
      },
      truth: () => exactly({ logZ, mean: new Float64Array(dimension).fill(dot(shares, means)) }),
    };
  },
});
