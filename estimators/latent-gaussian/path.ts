import { type Bijection, freePoints } from "../../numerics/bijection.ts";
import type { Gradient } from "../../numerics/density.ts";
import type { Sample } from "../../numerics/distributions/distribution.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { type Matrix, row } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import type { Random } from "../../numerics/random/random.ts";
import { temperedGradient } from "../../samplers/chains/tempered-gradient.ts";
import type { View } from "../../samplers/stage.ts";
import { type TemperedDensity, temper, temperedDensity } from "../../samplers/tempered-density.ts";
import type { Approximation } from "./propagation.ts";

/**
 * The densities start^(1 - β) × (prior × likelihood)^β, from a normalised start (Fraccaro, Paquet and Winther 2016,
 * equations 11 and 12). In place of a log likelihood, `density` gives the log of the second over the first.
 */
export interface Path {
  readonly bijection?: Bijection;
  /** From the start. These and the gradient are in free coordinates. */
  readonly sample: Sample;
  /** The Cholesky factor of the start's covariance. */
  factor(rng: Random): Matrix;
  density(temperature: number): TemperedDensity;
  gradient(temperature: number): Gradient;
}

/** On any target with a gradient. */
export function pathFromPrior(
  target: View<"logDensity" | "logPrior" | "logLikelihood" | "samplePrior" | "gradient">,
): Path {
  const { bijection, dimension } = target;
  const sample: Sample = (rng, count) => freePoints(target.samplePrior(rng, count), bijection);
  return {
    bijection,
    sample,
    factor: (rng) => Ellipsoid.fit(sample(rng, 100 + 20 * dimension)).factor,
    density: (temperature) => temperedDensity(target, temperature),
    gradient: (temperature) => temperedGradient(target, bijection, temperature),
  };
}

/** From a normal approximation, or without one from the prior. Only the sites change along the way. */
export function latentPath(
  { latentGaussian: model, logLikelihood, dimension }: View<"latentGaussian" | "logLikelihood">,
  approximation?: Approximation,
): Path {
  const none = new Float64Array(dimension);
  const { precisions, pulls, logMass } = approximation ?? { precisions: none, pulls: none, logMass: 0 };
  const start = approximation ? new Ellipsoid(approximation.mean, approximation.covariance) : model.prior().shape;
  const logSites = (point: Float64Array): number =>
    point.reduce((total, x, site) => total + x * (pulls[site] - (precisions[site] * x) / 2), -logMass);
  return {
    sample: (rng, count) => start.sample(rng, count),
    factor: () => start.factor,
    density: (temperature) => (points, out, logRatios) => {
      model.prior().logDensity(points, out);
      logLikelihood(points, logRatios);
      for (let index = 0; index < points.rows; index++) {
        const sites = logSites(row(points, index));
        out[index] += sites;
        logRatios[index] -= sites;
      }
      temper(out, logRatios, temperature);
    },
    gradient: (temperature) => (points, out) => {
      const restoring = productTransposed(points, model.precision()).values;
      model.slopes(points, out);
      for (let at = 0; at < restoring.length; ) {
        for (let site = 0; site < dimension; site++, at++) {
          const ofSite = pulls[site] - precisions[site] * points.values[at];
          out.values[at] = temperature * out.values[at] + (1 - temperature) * ofSite - restoring[at];
        }
      }
    },
  };
}
