import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { cholesky, invertLower, logDeterminant } from "../../numerics/linear-algebra/cholesky.ts";
import { identity, type Matrix, plus, row } from "../../numerics/linear-algebra/matrix.ts";
import { product, scatter } from "../../numerics/linear-algebra/product.ts";
import { apply, dot } from "../../numerics/linear-algebra/vector.ts";
import { defineStage } from "../../samplers/stage.ts";
import type { LatentGaussian, Tilted } from "../../targets/classification/latent-gaussian.ts";
import { count, positive } from "../../targets/definition.ts";
import { scaledRows } from "../../targets/regression/binary-response.ts";

/** Stand-ins exp(pull x - precision x² / 2) for the sites of a likelihood. */
export interface Sites {
  readonly precisions: Float64Array;
  readonly pulls: Float64Array;
}

/** The prior times such sites, which is normal. */
export interface Approximation extends Sites {
  readonly mean: Float64Array;
  readonly covariance: Matrix;
  /** The log of that product's integral. */
  readonly logMass: number;
}

export interface Propagation extends Approximation {
  readonly logZ: number;
  /** Each true site times its cavity. */
  readonly tilted: readonly Tilted[];
  readonly iterations: number;
}

export const propagationOptions = z.strictObject({
  tolerance: positive.default(1e-6).describe("Stop once no site moves its marginal by this share of its spread"),
  mostIterations: count.default(200).describe("The most passes over the sites; a run that needs more fails"),
});

/** Expectation propagation, a site at a time (Minka 2001; Rasmussen and Williams 2006, algorithm 3.5). */
export const propagation = defineStage({
  id: "expectation-propagation",
  per: "cell",
  needs: ["latentGaussian"],
  options: propagationOptions,
  run({ target: { latentGaussian: model, dimension } }, { tolerance, mostIterations }): Propagation {
    const sites = { precisions: new Float64Array(dimension), pulls: new Float64Array(dimension) };
    let current = approximationOf(model.covariance(), sites);
    for (let iterations = 1; iterations <= mostIterations; iterations++) {
      let change = 0;
      for (let site = 0; site < dimension; site++) change = Math.max(change, refit(model, current, site));
      // Afresh, so that the rounding of the updates does not build up.
      current = approximationOf(model.covariance(), sites);
      if (change < tolerance) return { ...current, ...evidenceOf(model, current), iterations };
    }
    throw new Failure("not-converged", `Expectation propagation had not settled after ${mostIterations} passes.`);
  },
});

/** By way of I + T½ K T½, which is well conditioned even if K is singular. */
function approximationOf(prior: Matrix, sites: Sites): Approximation {
  const roots = sites.precisions.map(Math.sqrt);
  const scaled = scaledRows(prior, roots);
  const bothSides = { ...scaled, values: scaled.values.map((entry, at) => entry * roots[at % roots.length]) };
  const factor = cholesky(plus(identity(prior.rows), bothSides), "matrix of expectation propagation");
  const covariance = plus(prior, scatter(product(invertLower(factor), scaled)), -1);
  const mean = apply(covariance, sites.pulls);
  return { ...sites, mean, covariance, logMass: (dot(sites.pulls, mean) - logDeterminant(factor)) / 2 };
}

/** A marginal, and the same without its own site. */
function marginalsOf(
  { mean, covariance, precisions, pulls }: Approximation,
  site: number,
): Record<"marginal" | "cavity", { mean: number; variance: number }> {
  const marginal = { mean: mean[site], variance: row(covariance, site)[site] };
  const variance = 1 / (1 / marginal.variance - precisions[site]);
  if (!(variance > 0 && variance < Infinity)) {
    throw new Failure("singular", `The cavity of site ${site + 1} has the variance ${variance}.`);
  }
  return { marginal, cavity: { mean: variance * (marginal.mean / marginal.variance - pulls[site]), variance } };
}

/** Gives one marginal the tilted moments, in place, and says how far it moved. */
function refit(model: LatentGaussian, current: Approximation, site: number): number {
  const { marginal, cavity } = marginalsOf(current, site);
  const tilted = model.tilted(site, cavity.mean, cavity.variance);
  // A log-concave site cannot widen its cavity, except by rounding.
  current.precisions[site] = Math.max(1 / tilted.variance - 1 / cavity.variance, 0);
  current.pulls[site] = tilted.mean / tilted.variance - cavity.mean / cavity.variance;

  const [shift, widening] = [tilted.mean - marginal.mean, tilted.variance - marginal.variance];
  const regression = row(current.covariance, site).map((entry) => entry / marginal.variance);
  const { values } = current.covariance;
  for (let i = 0, at = 0; i < regression.length; i++) {
    current.mean[i] += shift * regression[i];
    const factor = widening * regression[i];
    for (let j = 0; j < regression.length; j++) values[at++] += factor * regression[j];
  }
  return Math.max(Math.abs(shift) / Math.sqrt(marginal.variance), Math.abs(widening) / marginal.variance);
}

/** Each stand-in is scaled so as to have the true site's integral against the cavity. */
function evidenceOf(model: LatentGaussian, current: Approximation): Pick<Propagation, "logZ" | "tilted"> {
  const logScale = ({ mean, variance }: { mean: number; variance: number }): number =>
    (Math.log(variance) + mean ** 2 / variance) / 2;
  let logZ = current.logMass;
  const tilted = Array.from(current.mean, (_, site) => {
    const { marginal, cavity } = marginalsOf(current, site);
    const moments = model.tilted(site, cavity.mean, cavity.variance);
    logZ += moments.logMass + logScale(cavity) - logScale(marginal);
    return moments;
  });
  return { logZ, tilted };
}
