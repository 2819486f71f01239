import { Failure } from "../errors/failure.ts";
import { type Bijection, constrainedPoints, freePoints } from "../numerics/bijection.ts";
import { evaluateAt, type LogDensity } from "../numerics/density.ts";
import { zeros } from "../numerics/linear-algebra/matrix.ts";
import type { Random } from "../numerics/random/random.ts";
import type { View } from "./stage.ts";

const ATTEMPTS = 1000;

/**
 * A random point where `logDensity` is finite: the target's own start, a prior draw, or else a point near the origin
 * of the unconstrained coordinates. The density and the result are in the free coordinates of `bijection`.
 */
export function startingPoint(
  target: View<never, "sampleStart" | "samplePrior">,
  bijection: Bijection | undefined,
  logDensity: LogDensity,
  rng: Random,
): Float64Array {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let point = (target.sampleStart ?? target.samplePrior)?.(rng, 1);
    if (!point) {
      point = zeros(1, target.dimension);
      // Later attempts look further out, for a support that was not declared.
      for (let j = 0; j < target.dimension; j++) point.values[j] = (4 * rng.uniform() - 2) * 1.01 ** attempt;
      point = constrainedPoints(point, target.bijection);
    }
    const { values } = freePoints(point, bijection);
    if (values.every(Number.isFinite) && Number.isFinite(evaluateAt(logDensity, values))) return values;
  }
  throw new Failure("not-finite", `The log density was not finite at any of ${ATTEMPTS} starting points.`);
}
