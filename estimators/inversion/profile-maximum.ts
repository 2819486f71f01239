import { Failure } from "../../errors/failure.ts";
import { productOf } from "../../numerics/density.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { maximise } from "../../numerics/optimisation/bfgs.ts";
import { findMode } from "../../numerics/optimisation/mode.ts";
import { spread } from "../../targets/definition.ts";
import { noiseAt, profileLikelihood } from "../../targets/inverse-problems/densities.ts";
import { defineEstimator } from "../contract.ts";
import { EXAMPLE_PROBLEM } from "./example.ts";
import { checkDimensions, startOptions } from "./start.ts";
import { conditionalPosterior, INVERSION_NEEDS } from "./trials.ts";

/** What ATAIS searches for, so its error is the floor of theirs. The climb is local. */
export const profileMaximum = defineEstimator({
  id: "profile-maximum",
  summary:
    "The joint maximum over θ and the noise covariance by a climb from `start`, and Laplace's evidence given that covariance",
  options: startOptions.pick({ start: true }),
  needs: INVERSION_NEEDS,
  deterministic: true,
  limit: "Laplace's approximation, which is exact for a linear model with normal noise",
  example: { target: EXAMPLE_PROBLEM },
  check: checkDimensions,
  run({ target }, { start }) {
    const logDensity = productOf(target.logPrior, profileLikelihood(target.inversion));
    const { point, converged } = maximise({ logDensity }, spread(start, target.dimension, "start"));
    if (!converged) throw new Failure("not-converged", "The climb did not reach a maximum.");
    const noise = new PositiveDefinite(noiseAt(target.inversion, point));
    const mode = findMode({ logDensity: conditionalPosterior(target, noise) }, point);
    if (!mode.shape)
      throw new Failure("singular", "The density does not curve down in every direction at the maximum.");
    return {
      logConditionalZ: mode.logDensity - new Gaussian(mode.shape).logPeak,
      parameters: point,
      noise: noise.matrix.values,
    };
  },
});
