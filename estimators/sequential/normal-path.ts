import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { freeDensity, freePoints } from "../../numerics/bijection.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { symmetricEigen } from "../../numerics/linear-algebra/eigen.ts";
import { column, diagonal, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed } from "../../numerics/linear-algebra/product.ts";
import { apply, dot, subtract } from "../../numerics/linear-algebra/vector.ts";
import { findMode } from "../../numerics/optimisation/mode.ts";
import { positions } from "../../numerics/spans.ts";
import { normalQuantile } from "../../numerics/special-functions.ts";
import { quantileOfSorted, sorted } from "../../numerics/statistics/quantiles.ts";
import { weightedCovariance, weightedMean } from "../../numerics/statistics/weighted-moments.ts";
import { modeOptions, posteriorMode } from "../../samplers/posterior-mode.ts";
import { smcOptions } from "../../samplers/sequential/options.ts";
import { likelihoodPath, PRIOR_NEEDS } from "../../samplers/sequential/path.ts";
import { pilotWithin, runSmc } from "../../samplers/sequential/run-smc.ts";
import { defineStage } from "../../samplers/stage.ts";
import { count } from "../../targets/definition.ts";

/** The log of the normalising constant at a temperature, up to a linear term. Infinite where there is none. */
export type LogNormaliser = (temperature: number) => number;

export const normalFitOption = z.enum(["moments", "quartiles", "laplace"]);

export const NORMAL_FIT =
  "Normals stand for prior and posterior: by the moments of prior draws and of one run for the cell, the same with " +
  "quartiles for a prior that has no variance, or by the curvature at their modes";

export const NORMAL_PATH_NEEDS = [...PRIOR_NEEDS, "logDensity"] as const;

const PRIOR_DRAWS = 20_000;

interface NormalPath {
  readonly logNormaliser: LogNormaliser;
  /** Those of the run that fitted the posterior. A search for its mode comes on top of a budget, as everywhere. */
  readonly evaluations: number;
}

/** The tempered path between normal fits to the prior and the posterior, in unconstrained coordinates. */
export const normalPath = defineStage({
  id: "normal-path",
  per: "cell",
  options: z.strictObject({ fit: normalFitOption, budget: count.optional() }),
  needs: NORMAL_PATH_NEEDS,
  run({ target, rng, shared }, { fit, budget }): NormalPath {
    const { bijection, dimension } = target;
    if (fit === "laplace") {
      const start = freePoints(target.samplePrior(rng, 1), bijection).values;
      const { shape } = findMode({ logDensity: freeDensity(target.logPrior, bijection) }, start);
      if (!shape) throw new Failure("singular", "The prior has no curvature at its mode. Fit it by moments.");
      return { logNormaliser: pathBetween(shape, shared(posteriorMode, modeOptions.parse({})).shape), evaluations: 0 };
    }
    const draws = freePoints(target.samplePrior(rng, PRIOR_DRAWS), bijection);
    const rough = {
      ...smcOptions.parse({ pilot: 0, mostSweeps: 10 }),
      particles: budget ? Math.max(pilotWithin(budget), 10 * dimension) : Math.max(500, 40 * dimension),
    };
    const { cloud, weights, evaluations } = runSmc(target, likelihoodPath(target), rough, rng);
    const { free } = cloud.current;
    const posterior = new Ellipsoid(weightedMean(free, weights.shares), weightedCovariance(free, weights.shares));
    const prior = fit === "moments" ? Ellipsoid.fit(draws) : byQuartiles(draws);
    return { logNormaliser: pathBetween(prior, posterior), evaluations };
  },
});

/**
 * Precisions are interpolated, so the posterior may be the wider. In coordinates where the prior is standard and the
 * posterior diagonal, the path is a product of paths in one dimension (Nguyen 2014, equations 2.34 to 2.38).
 */
export function pathBetween(prior: Ellipsoid, posterior: Ellipsoid): LogNormaliser {
  const root = product(prior.whitening, posterior.factor);
  const shift = apply(prior.whitening, subtract(posterior.centre, prior.centre));
  const axes = symmetricEigen(productTransposed(root, root)).map(({ value, vector }) => ({
    variance: value,
    squaredShift: dot(vector, shift) ** 2,
  }));
  return (temperature) => {
    let total = 0;
    for (const { variance, squaredShift } of axes) {
      const precision = 1 - temperature + temperature / variance;
      if (!(precision > 0)) return Infinity;
      // The mean's term, less a part that is linear in the temperature and would cost digits.
      const mean = (temperature * (temperature - 1) * squaredShift) / (variance * precision);
      total += (mean - Math.log(precision)) / 2;
    }
    return total;
  };
}

function byQuartiles(points: Matrix): Ellipsoid {
  const quartiles = positions(points.columns).map((j) => {
    const ascending = sorted(column(points, j));
    return [0.25, 0.5, 0.75].map((probability) => quantileOfSorted(ascending, probability));
  });
  const variances = quartiles.map(([low, , high]) => ((high - low) / (2 * normalQuantile(0.75))) ** 2);
  return new Ellipsoid(
    Float64Array.from(quartiles, ([, middle]) => middle),
    diagonal(variances),
  );
}
