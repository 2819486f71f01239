import { z } from "zod";
import { diagonal, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { dimensionOption, positive } from "../definition.ts";

/** A normal whose second coordinate is then lowered by curvature (x₁² - length²). That shear keeps volumes, and so Z. */
export const banana = defineTarget({
  id: "banana",
  summary: "A normal density bent into a parabola in its first two coordinates, with no prior or data",
  options: z.strictObject({
    dimension: dimensionOption.min(2).default(2).describe("The number of coordinates. All but two are standard normal"),
    curvature: z.number().default(1).describe("The coefficient of x₁² in the parabola, b"),
    length: positive.default(1).describe("The standard deviation of the first coordinate, c"),
    logZ: z.number().default(0).describe("The log of the density's integral"),
  }),
  examples: [
    { curvature: 0.3, length: 1.5, logZ: -2 },
    { dimension: 5, curvature: 3 },
  ],
  build({ dimension, curvature, length, logZ }): Target {
    const precision = length ** -2;
    const logPeak = logZ - (dimension * LOG_TWO_PI) / 2 - Math.log(length);
    const sag = (x: number): number => curvature * (x * x - length * length);
    return {
      dimension,
      logDensity({ values }, out) {
        for (let i = 0, start = 0; i < out.length; i++, start += dimension) {
          let squares = precision * values[start] ** 2 + (values[start + 1] + sag(values[start])) ** 2;
          for (let at = start + 2; at < start + dimension; at++) squares += values[at] * values[at];
          out[i] = logPeak - squares / 2;
        }
      },
      gradient({ values }, out) {
        for (let at = 0; at < values.length; at++) out.values[at] = -values[at];
        for (let start = 0; start < values.length; start += dimension) {
          const height = values[start + 1] + sag(values[start]);
          out.values[start] *= precision + 2 * curvature * height;
          out.values[start + 1] = -height;
        }
      },
      hessian([x, y]) {
        const slope = 2 * curvature * x;
        const hessian = diagonal(new Float64Array(dimension).fill(-1));
        hessian.values[0] = -precision - 2 * curvature * (y + sag(x)) - slope * slope;
        hessian.values[1] = hessian.values[dimension] = -slope;
        return hessian;
      },
      samplePosterior(rng, count) {
        const points = zeros(count, dimension);
        const values = rng.normals(points.values);
        for (let start = 0; start < values.length; start += dimension) {
          values[start] *= length;
          values[start + 1] -= sag(values[start]);
        }
        return points;
      },
      truth() {
        const variances = new Float64Array(dimension).fill(1);
        variances.set([length ** 2, 1 + 2 * curvature ** 2 * length ** 4]);
        const mean = new Float64Array(dimension);
        return exactly({ logZ, mean, secondMoment: variances, covariance: diagonal(variances).values });
      },
    };
  },
});
