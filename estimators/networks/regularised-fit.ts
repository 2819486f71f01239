import { solve, tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { symmetricEigen } from "../../numerics/linear-algebra/eigen.ts";
import { identity, plus } from "../../numerics/linear-algebra/matrix.ts";
import { add, dot } from "../../numerics/linear-algebra/vector.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { Misfit } from "../../targets/networks/misfit.ts";

/** The weights have precision `decay`, λ, and the noise has precision `noise`, ζ. */
interface Precisions {
  readonly decay: number;
  readonly noise: number;
}

interface RegularisedFit extends Precisions {
  readonly weights: Float64Array;
  /** The number of weights that the data determine, v. */
  readonly determined: number;
  /** Laplace's approximation about this one mode, given the precisions. */
  readonly logEvidence: number;
}

const NEWTON_STEPS = 100;
/** In log density, for the weights, and in relative terms for the precisions. */
const TOLERANCE = { gain: 1e-8, precisions: 1e-4 };

/**
 * Alternates between the most probable weights and MacKay's (1992) updates of the precisions. Undefined if they do
 * not settle.
 */
export function regularisedFit(
  misfit: Misfit,
  start: Float64Array,
  initial: Precisions,
  iterations: number,
): RegularisedFit | undefined {
  const { dimension, rows } = misfit;
  let { decay, noise } = initial;
  let weights = start;
  for (let iteration = 0; iteration < iterations; iteration++) {
    weights = dampedNewton(misfit, weights, decay / noise, TOLERANCE.gain / noise);
    const [dataError, weightError] = [misfit.value(weights), dot(weights, weights) / 2];
    // Only the penalised error is at a minimum, so the misfit may curve downwards.
    const curvatures = symmetricEigen(misfit.derivatives(weights).hessian).map(
      ({ value }) => noise * Math.max(value, 0),
    );
    const determined = sum(curvatures.map((each) => each / (each + decay)));
    const next = { decay: determined / (2 * weightError), noise: (rows - determined) / (2 * dataError) };
    if (![next.decay, next.noise].every((each) => each > 0 && each < Infinity)) return undefined;
    if (Math.max(Math.abs(next.decay / decay - 1), Math.abs(next.noise / noise - 1)) < TOLERANCE.precisions) {
      const logDeterminant = sum(curvatures.map((each) => Math.log(each + decay)));
      const logNormalisers = dimension * Math.log(decay) + rows * Math.log(noise / (2 * Math.PI));
      const logEvidence = (logNormalisers - logDeterminant) / 2 - decay * weightError - noise * dataError;
      return { weights, decay, noise, determined, logEvidence };
    }
    ({ decay, noise } = next);
  }
  return undefined;
}

/** Damped Newton steps on misfit + penalty × |weights|² / 2. From a warm start they are far fewer than BFGS needs. */
function dampedNewton(misfit: Misfit, start: Float64Array, penalty: number, tolerance: number): Float64Array {
  const errorAt = (point: Float64Array): number => misfit.value(point) + (penalty * dot(point, point)) / 2;
  const unit = identity(misfit.dimension);
  let [weights, error, damping] = [start, errorAt(start), penalty];
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const { gradient, hessian } = misfit.derivatives(weights);
    const slope = add(gradient, weights, penalty);
    for (; damping < Infinity; damping *= 4) {
      const factor = tryCholesky(plus(hessian, unit, penalty + damping));
      if (!factor) continue;
      const move = solve(factor, slope);
      if (dot(move, slope) < tolerance) return weights;
      const next = add(weights, move, -1);
      const nextError = errorAt(next);
      if (!(nextError < error)) continue;
      [weights, error] = [next, nextError];
      break;
    }
    damping /= 4;
  }
  return weights;
}
