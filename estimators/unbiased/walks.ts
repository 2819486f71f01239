import { Failure } from "../../errors/failure.ts";
import { mapped } from "../../numerics/bijection.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { cholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { asRow, type Matrix, plus, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { bestScale } from "../../samplers/chains/random-walk.ts";
import type { CoupledKernel } from "../../samplers/coupled/kernel.ts";
import { coupledWalk, type WalkState } from "../../samplers/coupled/random-walk.ts";
import type { Context } from "../../samplers/stage.ts";
import type { Space } from "../../targets/contract.ts";
import { spread } from "../../targets/definition.ts";
import { covarianceFrom } from "../../targets/gaussian/covariance-option.ts";
import type { Diagnostics } from "../estimate.ts";
import { likelihoodNormal, posteriorNormal } from "./normals.ts";
import type { WalkOptions } from "./options.ts";

/** A density on the target's own coordinates, with its derivative in the temperature. */
export type Terms = (point: Float64Array, free: Float64Array, logJacobian: number) => Omit<WalkState, "point" | "free">;

export function approximation({ shared }: Pick<Context<never>, "shared">, { fit }: WalkOptions): Ellipsoid {
  return fit === "mode-hessian" ? shared(posteriorNormal, {}).shape : shared(likelihoodNormal, {});
}

/** Chains that start about one mode meet there, and miss the rest. A given start may span them, so it is not judged. */
export function modeDiagnostics({ shared }: Pick<Context<never>, "shared">, { start }: WalkOptions): Diagnostics {
  const otherModes = start ? undefined : shared(posteriorNormal, {}).otherModes;
  return otherModes === undefined ? {} : { otherModes };
}

export function walkNeeds({ walk }: { walk?: WalkOptions }): "logLikelihood"[] {
  return walk?.fit === "maximum-likelihood" ? ["logLikelihood"] : [];
}

/** A coupled walk in unconstrained coordinates. `normal` and `leap` are called only for what the options leave open. */
export function walkOn(
  { dimension, bijection }: Space,
  terms: Terms,
  normal: () => Ellipsoid,
  { coupling, start, stepCovariance, relativeScale }: WalkOptions,
  leap?: () => Float64Array,
): CoupledKernel {
  const stateAt = (free: Float64Array): WalkState => {
    const image = bijection && mapped(bijection.constrain, asRow(free));
    const [point, logJacobian] = [image?.points.values ?? free, image?.logJacobian[0] ?? 0];
    const { logDensity, slope } = terms(point, free, logJacobian);
    if (!(logDensity < Infinity))
      throw new Failure("not-finite", `The log density was ${logDensity} at a point that a chain proposed.`);
    return { free, point, logDensity: logDensity + logJacobian, slope };
  };
  const factors = (): Matrix[] => {
    if (stepCovariance !== undefined) return [cholesky(covarianceFrom(stepCovariance, dimension))];
    const local = scaled(normal().factor, relativeScale ?? bestScale(dimension));
    if (relativeScale !== undefined || !leap) return [local];
    return [local, local, cholesky(plus(normal().scale, scatter(asRow(leap()))))];
  };
  return coupledWalk(stateAt, {
    coupling,
    start: start ? new Ellipsoid(spread(start.mean, dimension), covarianceFrom(start.covariance, dimension)) : normal(),
    factors: factors(),
  });
}
