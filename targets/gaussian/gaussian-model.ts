import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { cholesky, inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { type Matrix, plus, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { product } from "../../numerics/linear-algebra/product.ts";
import { add, addToRows, apply, subtract } from "../../numerics/linear-algebra/vector.ts";
import { conjugateDensities } from "../conjugate.ts";
import { exactly, type Target } from "../contract.ts";
import { once } from "../once.ts";
import { gaussianMoments } from "./tempered-moments.ts";

/** A target whose prior and posterior are both normal. */
export function gaussianModel(prior: Gaussian, posterior: Gaussian, logZ: number): Target {
  const precision = inverse(posterior.shape.factor);
  const negativePrecision = scaled(precision, -1);
  const path = gaussianPath(prior, posterior, precision);
  // Most runs never ask, and they are spared an eigendecomposition.
  const moments = once(() => gaussianMoments(prior, posterior, logZ));
  return {
    ...conjugateDensities(prior, posterior, logZ),
    temperedMoments: (temperature) => moments()(temperature),
    sampleTempered: (rng, count, temperature) => path(temperature).sample(rng, count),
    gradient(points, out) {
      const centred = { ...points, values: points.values.slice() };
      addToRows(centred, posterior.shape.centre, -1);
      product(centred, negativePrecision, out);
    },
    hessian: () => scaled(precision, -1),
    truth: () =>
      exactly({
        logZ,
        mean: posterior.moment("mean"),
        secondMoment: posterior.moment("secondMoment"),
        meanExp: posterior.moment("meanExp"),
        covariance: posterior.shape.scale.values,
      }),
  };
}

/** The tempered posteriors: their precisions run linearly from the prior's to the posterior's. */
function gaussianPath(prior: Gaussian, posterior: Gaussian, precision: Matrix): (temperature: number) => Gaussian {
  const priorPrecision = inverse(prior.shape.factor);
  const pull = apply(precision, subtract(posterior.shape.centre, prior.shape.centre));
  return (temperature) => {
    const covariance = inverse(cholesky(plus(scaled(priorPrecision, 1 - temperature), precision, temperature)));
    return Gaussian.of(add(prior.shape.centre, apply(covariance, pull), temperature), covariance);
  };
}
