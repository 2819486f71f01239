import { scaled, zeros } from "../linear-algebra/matrix.ts";
import { PositiveDefinite } from "../linear-algebra/positive-definite.ts";
import { product, productTransposed } from "../linear-algebra/product.ts";
import { dot } from "../linear-algebra/vector.ts";
import type { Random } from "../random/random.ts";
import { logGamma } from "../special-functions.ts";

/** A normalised density over the lower triangle of a positive definite matrix. */
export interface MatrixDistribution {
  sample(rng: Random): PositiveDefinite;
  logDensity(value: PositiveDefinite): number;
}

/** The log of the multivariate gamma function of this order. */
export function logMultivariateGamma(x: number, order: number): number {
  let total = (order * (order - 1) * Math.log(Math.PI)) / 4;
  for (let j = 0; j < order; j++) total += logGamma(x - j / 2);
  return total;
}

/** The Wishart distribution with this mean, and so with the scale matrix mean / degrees. */
export function wishartAbout(mean: PositiveDefinite, degrees: number): MatrixDistribution {
  const size = mean.matrix.rows;
  const logNormaliser =
    (degrees / 2) * (size * Math.log(2 / degrees) + mean.logDeterminant) + logMultivariateGamma(degrees / 2, size);
  return {
    // Bartlett's decomposition, which gives the Cholesky factor directly.
    sample(rng) {
      const factor = zeros(size, size);
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < i; j++) factor.values[i * size + j] = rng.normal() / Math.sqrt(degrees);
        factor.values[i * size + i] = Math.sqrt((2 * rng.gamma((degrees - i) / 2)) / degrees);
      }
      product(mean.factor, factor, factor);
      return new PositiveDefinite(productTransposed(factor, factor), factor);
    },
    logDensity: ({ matrix, logDeterminant }) =>
      ((degrees - size - 1) * logDeterminant - degrees * dot(mean.inverse.values, matrix.values)) / 2 - logNormaliser,
  };
}

/** Its mean is scale / (degrees - size - 1). */
export function inverseWishart(scale: PositiveDefinite, degrees: number): MatrixDistribution {
  const size = scale.matrix.rows;
  const precisions = wishartAbout(new PositiveDefinite(scaled(scale.inverse, degrees)), degrees);
  const logNormaliser =
    (degrees / 2) * (size * Math.LN2 - scale.logDeterminant) + logMultivariateGamma(degrees / 2, size);
  return {
    sample: (rng) => new PositiveDefinite(precisions.sample(rng).inverse),
    logDensity: ({ inverse, logDeterminant }) =>
      -((degrees + size + 1) * logDeterminant + dot(scale.matrix.values, inverse.values)) / 2 - logNormaliser,
  };
}
