import { z } from "zod";
import type { Sample } from "../../numerics/distributions/distribution.ts";
import { zeros } from "../../numerics/linear-algebra/matrix.ts";
import { integrate } from "../../numerics/quadrature.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { defineTarget, type Target } from "../contract.ts";
import { dimensionOption, positive } from "../definition.ts";
import { sphericalPrior } from "./coordinatewise.ts";

/** A standard normal has no mass that a double can hold beyond this. */
const REACH = 10;

/**
 * Under a standard normal prior, each pair (x, y) of coordinates has the likelihood N(y; curvature (x² - 1), width²).
 * Given x the model is conjugate, so the evidence needs only a quadrature over x.
 */
export const curvedRidge = defineTarget({
  id: "curved-ridge",
  summary: "A thin parabolic ridge in each pair of coordinates, under a standard normal prior",
  options: z.strictObject({
    dimension: dimensionOption.min(2).default(2).describe("The number of coordinates. An odd one out keeps its prior"),
    width: positive.default(0.05).describe("The standard deviation across the ridge"),
    curvature: z.number().min(0).max(100).default(1).describe("The coefficient of x² in the ridge's equation"),
  }),
  examples: [{ width: 0.4, curvature: 0.5 }, { dimension: 5 }],
  build({ dimension, width, curvature }): Target {
    const pairs = Math.floor(dimension / 2);
    const crest = (x: number): number => curvature * (x * x - 1);
    const [precision, marginalVariance] = [width ** -2, 1 + width ** 2];
    /** The likelihood of x with y integrated out, over its largest value. */
    const support = (x: number): number => Math.exp(-(crest(x) ** 2) / (2 * marginalVariance));
    const logPeak = -pairs * (LOG_TWO_PI / 2 + Math.log(width));

    const samplePosterior: Sample = (rng, count) => {
      const points = zeros(count, dimension);
      const values = rng.normals(points.values);
      for (let start = 0; start < values.length; start += dimension) {
        for (let at = start; at < start + 2 * pairs; at += 2) {
          while (rng.uniform() > support(values[at])) values[at] = rng.normal();
          values[at + 1] = crest(values[at]) / marginalVariance + values[at + 1] / Math.sqrt(1 + precision);
        }
      }
      return points;
    };
    return {
      ...sphericalPrior(dimension, 1),
      logLikelihood({ values }, out) {
        for (let i = 0; i < out.length; i++) {
          let misfit = 0;
          for (let at = i * dimension, end = at + 2 * pairs; at < end; at += 2) {
            misfit += (values[at + 1] - crest(values[at])) ** 2;
          }
          out[i] = logPeak - 0.5 * precision * misfit;
        }
      },
      gradient({ values }, out) {
        for (let at = 0; at < values.length; at++) out.values[at] = -values[at];
        for (let start = 0; start < values.length; start += dimension) {
          for (let at = start; at < start + 2 * pairs; at += 2) {
            const pull = precision * (values[at + 1] - crest(values[at]));
            out.values[at] += 2 * curvature * values[at] * pull;
            out.values[at + 1] -= pull;
          }
        }
      },
      samplePosterior,
      truth() {
        const area = 2 * integrate((x) => Math.exp(-0.5 * x * x) * support(x), 0, REACH);
        const logPair = Math.log(area) - LOG_TWO_PI - Math.log(marginalVariance) / 2;
        return { logZ: { value: pairs * logPair, kind: "quadrature" } };
      },
    };
  },
});
