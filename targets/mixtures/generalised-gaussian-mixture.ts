import { z } from "zod";
import type { LogDensity } from "../../numerics/density.ts";
import type { Sample } from "../../numerics/distributions/distribution.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { diagonalOf, fromRows, type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import { logAddExp } from "../../numerics/log-space.ts";
import { pick } from "../../numerics/random/resampling.ts";
import { maximum, sum } from "../../numerics/statistics/moments.ts";
import { weightedMean } from "../../numerics/statistics/weighted-moments.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { dimensionOption, perCoordinate, positive, spread } from "../definition.ts";
import { covarianceFrom, covarianceOption } from "../gaussian/covariance-option.ts";
import { GeneralisedGaussian } from "./generalised-gaussian.ts";
import { totalCovariance } from "./total-covariance.ts";

const componentOption = z.strictObject({
  mean: perCoordinate(z.number()).describe("One number for every coordinate, or a list"),
  scale: covarianceOption
    .default(1)
    .describe("A number, a list or a matrix, which is the covariance if the shape is 1"),
  shape: positive.default(1).describe("The power of the squared radius: 1 is normal, and 0.5 has Laplace's tails"),
  weight: positive.default(1).describe("In proportion to the others"),
});

export const generalisedGaussianMixture = defineTarget({
  id: "generalised-gaussian-mixture",
  summary: "A density that is a mixture of given generalised normals, whose tails may be heavier or lighter",
  citation: "Elvira, Chouzenoux, Akyildiz and Martino (2023), Journal of the Franklin Institute",
  options: z.strictObject({
    components: z.array(componentOption).min(1).describe("The generalised normals"),
    dimension: dimensionOption.optional().describe("By default the length of a mean or a scale, or else 1"),
    logZ: z.number().default(0).describe("The log of the density's integral"),
    smoothing: positive
      .default(1e-12)
      .describe("Added to each squared radius in the gradient and the Hessian, but never in the density"),
  }),
  examples: [
    {
      components: [
        { mean: [-2, 1], scale: [2, 0.5], shape: 1.5 },
        { mean: 1.5, shape: 0.8, weight: 2 },
      ],
      logZ: -3,
    },
    {
      components: [
        {
          mean: [0, 1, 2],
          scale: [
            [2, 0.6, 0],
            [0.6, 1, -0.3],
            [0, -0.3, 1],
          ],
          shape: 0.5,
        },
        { mean: 3, scale: 9, shape: 2 },
      ],
    },
  ],
  build({ components, logZ, smoothing, ...options }): Target {
    const lists = components.flatMap(({ mean, scale }) => [mean, scale]);
    const dimension = options.dimension ?? lists.find(Array.isArray)?.length ?? 1;
    const centres = fromRows(components.map(({ mean }, k) => spread(mean, dimension, "components", `${k}`, "mean")));
    const parts = components.map(({ scale, shape }, k) => {
      const matrix = covarianceFrom(scale, dimension, "components", `${k}`, "scale");
      return new GeneralisedGaussian(new Ellipsoid(row(centres, k), matrix), shape);
    });
    const weights = normalised(Float64Array.from(components, ({ weight }) => weight));
    return {
      dimension,
      logDensity: mixedDensity(parts, weights, logZ),
      samplePosterior: mixedSample(parts, weights, dimension),
      ...derivatives(parts, weights, smoothing),
      truth() {
        const mean = weightedMean(centres, weights);
        const covariances = parts.map((part) => part.covariance());
        const covariance = totalCovariance(centres, covariances, weights);
        const secondMoment = diagonalOf(covariance).map((variance, j) => variance + mean[j] ** 2);
        return exactly({ logZ, mean, secondMoment, covariance: covariance.values });
      },
    };
  },
});

type Parts = readonly GeneralisedGaussian[];

function mixedDensity(parts: Parts, weights: Float64Array, logZ: number): LogDensity {
  return (points, out) => {
    out.fill(-Infinity);
    for (const [k, part] of parts.entries()) {
      const [logDensities, logMass] = [part.logDensities(points), logZ + Math.log(weights[k])];
      for (let index = 0; index < out.length; index++)
        out[index] = logAddExp(out[index], logMass + logDensities[index]);
    }
  };
}

function mixedSample(parts: Parts, weights: Float64Array, dimension: number): Sample {
  return (rng, count) => {
    const places = parts.map((): number[] => []);
    for (let index = 0; index < count; index++) places[pick(weights, rng)].push(index);
    const points = zeros(count, dimension);
    for (const [k, part] of parts.entries()) {
      const draws = part.sample(rng, places[k].length);
      for (const [draw, index] of places[k].entries()) points.values.set(row(draws, draw), index * dimension);
    }
    return points;
  };
}

/** They go through the responsibilities, and never divide by a density, which underflows far from the modes. */
function derivatives(parts: Parts, weights: Float64Array, smoothing: number): Pick<Target, "gradient" | "hessian"> {
  const at = (point: Float64Array): { slopes: Matrix; curvatures: Matrix[]; shares: Float64Array } => {
    const expansions = parts.map((part) => part.expansion(point, smoothing));
    const largest = maximum(expansions.map(({ logDensity }) => logDensity));
    return {
      slopes: fromRows(expansions.map(({ gradient }) => gradient)),
      curvatures: expansions.map(({ hessian }) => hessian),
      shares: normalised(weights.map((weight, k) => weight * Math.exp(expansions[k].logDensity - largest))),
    };
  };
  return {
    gradient(points, out) {
      for (let index = 0; index < points.rows; index++) {
        const { slopes, shares } = at(row(points, index));
        out.values.set(weightedMean(slopes, shares), index * out.columns);
      }
    },
    hessian(point) {
      const { slopes, curvatures, shares } = at(point);
      return totalCovariance(slopes, curvatures, shares);
    },
  };
}

function normalised(weights: Float64Array): Float64Array {
  return times(weights, 1 / sum(weights));
}
