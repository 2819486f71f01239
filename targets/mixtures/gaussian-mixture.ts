import { z } from "zod";
import type { LogDensity } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { asRow, column, fromRows, type Matrix, row, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { apply, subtract } from "../../numerics/linear-algebra/vector.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { dimensionOption, perCoordinate, positive, spread } from "../definition.ts";
import { covarianceFrom, covarianceOption } from "../gaussian/covariance-option.ts";
import { totalCovariance } from "./total-covariance.ts";

declare module "../contract.ts" {
  interface Capabilities {
    /** The density of a mixture with every component's standard deviations multiplied by `factor`. */
    readonly widenedDensity: (factor: number) => LogDensity;
  }
}

const componentOption = z.strictObject({
  mean: perCoordinate(z.number()).describe("One number for every coordinate, or a list"),
  covariance: covarianceOption.default(1).describe("A variance, a list of them, or a matrix"),
  weight: positive.default(1).describe("In proportion to the others"),
});

export const gaussianMixture = defineTarget({
  id: "gaussian-mixture",
  summary: "A density that is a mixture of given normals, with a chosen integral and no prior or data",
  options: z.strictObject({
    components: z.array(componentOption).min(1).describe("The normals"),
    dimension: dimensionOption.optional().describe("By default the length of a mean or a covariance, or else 1"),
    logZ: z.number().default(0).describe("The log of the density's integral"),
  }),
  examples: [
    {
      components: [
        {
          mean: [-2, 1],
          covariance: [
            [2, 0.6],
            [0.6, 1],
          ],
        },
        { mean: 1.5, covariance: [0.5, 2], weight: 2 },
      ],
      logZ: -3,
    },
    {
      components: [
        { mean: -1, covariance: 4 },
        { mean: 2, covariance: 4 },
      ],
      dimension: 5,
    },
  ],
  build({ components, logZ, ...options }, { meter }): Target {
    const lists = components.flatMap(({ mean, covariance }) => [mean, covariance]);
    const dimension = options.dimension ?? lists.find(Array.isArray)?.length ?? 1;
    const centres = fromRows(components.map(({ mean }, k) => spread(mean, dimension, "components", `${k}`, "mean")));
    const covariances = components.map(({ covariance }, k) =>
      covarianceFrom(covariance, dimension, "components", `${k}`, "covariance"),
    );
    const weights = Float64Array.from(components, ({ weight }) => weight);
    const [{ covariance: first }] = components;
    const isSpherical = typeof first === "number" && components.every(({ covariance }) => covariance === first);
    const widened = (factor: number): GaussianMixture => {
      const shape = (covariance: Matrix, k: number): Ellipsoid =>
        new Ellipsoid(row(centres, k), scaled(covariance, factor ** 2));
      return new GaussianMixture(centres, isSpherical ? factor * Math.sqrt(first) : covariances.map(shape), weights);
    };
    const withIntegral =
      ({ logDensity }: GaussianMixture): LogDensity =>
      (points, out) => {
        logDensity(points, out);
        for (let index = 0; index < out.length; index++) out[index] += logZ;
      };
    const mixture = widened(1);
    return {
      dimension,
      logDensity: withIntegral(mixture),
      samplePosterior: mixture.sample,
      ...derivatives(mixture),
      widenedDensity(factor) {
        const logDensity = withIntegral(widened(factor));
        return (points, out) => {
          meter.densities += points.rows;
          logDensity(points, out);
        };
      },
      truth: () =>
        exactly({
          logZ,
          mean: mixture.moment("mean"),
          secondMoment: mixture.moment("secondMoment"),
          meanExp: mixture.moment("meanExp"),
          covariance: totalCovariance(centres, covariances, mixture.weights).values,
        }),
    };
  },
});

/**
 * Weighted by the responsibilities, the gradient is the mean of the components' gradients, and the Hessian is their
 * covariance plus the mean of the components' Hessians.
 */
function derivatives(mixture: GaussianMixture): Pick<Target, "gradient" | "hessian"> {
  const { centres } = mixture;
  const curvatures = Array.from(mixture.weights, (_, k) => scaled(inverse(mixture.component(k).factor), -1));
  const slopesAt = (point: Float64Array): Matrix =>
    fromRows(curvatures.map((curvature, k) => apply(curvature, subtract(point, row(centres, k)))));
  return {
    gradient(points, out) {
      const shares = mixture.responsibilities(points);
      out.values.fill(0);
      for (let k = 0; k < curvatures.length; k++)
        addSlopes(out, points, column(shares, k), row(centres, k), curvatures[k]);
    },
    hessian(point) {
      const shares = mixture.responsibilities(asRow(point)).values;
      return totalCovariance(slopesAt(point), curvatures, shares);
    },
  };
}

/** Adds one component's gradient, times its share, at each point. Hamiltonian chains spend their time here. */
function addSlopes(out: Matrix, points: Matrix, shares: Float64Array, centre: Float64Array, curvature: Matrix): void {
  const { rows, columns, values } = points;
  for (let point = 0, start = 0; point < rows; point++, start += columns) {
    for (let i = 0; i < columns; i++) {
      let slope = 0;
      for (let j = 0; j < columns; j++) slope += curvature.values[i * columns + j] * (values[start + j] - centre[j]);
      out.values[start + i] += shares[point] * slope;
    }
  }
}
