import { Failure } from "../../errors/failure.ts";
import { freeDensity } from "../../numerics/bijection.ts";
import { evaluateAt, type LogDensity, productOf } from "../../numerics/density.ts";
import type { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import { positions } from "../../numerics/spans.ts";
import { coupledGibbs } from "../../samplers/coupled/gibbs.ts";
import type { CoupledKernel } from "../../samplers/coupled/kernel.ts";
import type { Context } from "../../samplers/stage.ts";
import type { GibbsPath } from "../../targets/paths/capabilities.ts";
import type { Diagnostics } from "../estimate.ts";
import { normalBetween, priorNormal } from "./normals.ts";
import { DEFAULT_WALK, type WalkOptions } from "./options.ts";
import { approximation, modeDiagnostics, type Terms, walkOn } from "./walks.ts";

export const PATH_NEEDS = {
  laplace: ["logDensity"],
  geometric: ["logPrior", "logLikelihood"],
  own: ["logPrior", "logDensity", "ownPath"],
  "covariate-scaling": ["dataSubsets", "covariateScaling"],
  "validation-tempering": ["logPrior", "logDensity", "dataSubsets"],
} as const;

export type PathName = keyof typeof PATH_NEEDS;

export type PathNeed = (typeof PATH_NEEDS)[PathName][number];

export type PathContext = Context<PathNeed, "validationTempering">;

/** The quantity sought is `logStart` plus the integral, over temperatures from 0 to 1, of the mean slope. */
interface Path {
  readonly logStart: number;
  /** Of a walk, what the search for its start saw. */
  diagnostics?(): Diagnostics;
  /** A walk takes its start and steps from `fitted`, if that is given. */
  at(temperature: number, fitted?: Ellipsoid): CoupledKernel;
}

/** Without held-out observations the path leads to log Z, and with them to their log predictive density. */
export function pathOf(
  context: PathContext,
  { path, walk }: { path: PathName; walk?: WalkOptions },
  heldOut?: readonly number[],
): Path {
  const { target } = context;
  const settings = walk ?? DEFAULT_WALK;
  const posterior = (): Ellipsoid => approximation(context, settings);
  const fromPrior = (temperature: number): Ellipsoid =>
    normalBetween(context.shared(priorNormal, {}), posterior(), temperature);
  // Midway there may be a mode near either end. Without leaps, both chains would meet in one and miss the other.
  const leap =
    path === "geometric" ? () => subtract(posterior().centre, context.shared(priorNormal, {}).centre) : undefined;
  const walked = (termsAt: (temperature: number) => Terms, normalAt: typeof fromPrior, logStart = 0): Path => ({
    logStart,
    diagnostics: () => modeDiagnostics(context, settings),
    at: (temperature, fitted) =>
      fitted
        ? walkOn(
            target,
            termsAt(temperature),
            () => fitted,
            { ...settings, start: undefined, stepCovariance: undefined },
            leap,
          )
        : walkOn(target, termsAt(temperature), () => normalAt(temperature), settings, leap),
  });

  if (path === "geometric") return walked(tempering(target.logPrior, target.logLikelihood), fromPrior);
  if (path === "own") return walked((temperature) => (point) => target.ownPath.at(temperature, point), fromPrior);
  if (path === "laplace") {
    // The normal is raised to the posterior's height at its centre, so that no constant in the density reaches the slope.
    const normal = new Gaussian(posterior());
    const logStart = evaluateAt(freeDensity(target.logDensity, target.bijection), normal.shape.centre) - normal.logPeak;
    return walked(fromNormal(normal, logStart, target.logDensity), () => normal.shape, logStart);
  }

  const all = positions(target.dataSubsets.size);
  const validation = heldOut ?? all;
  if (path === "covariate-scaling") return swept(target.covariateScaling(validation));
  if (target.validationTempering && !walk) return swept(target.validationTempering(validation));
  const isHeldOut = new Set(validation);
  const training = target.dataSubsets.logLikelihood(all.filter((position) => !isHeldOut.has(position)));
  return walked(
    tempering(productOf(target.logPrior, training), target.dataSubsets.logLikelihood(validation)),
    posterior,
  );
}

function swept({ logStart, at }: GibbsPath): Path {
  return { logStart, at: (temperature) => coupledGibbs(at(temperature)) };
}

/** base × factor^temperature. */
function tempering(base: LogDensity, factor: LogDensity): (temperature: number) => Terms {
  return (temperature) => (point) => {
    const logBase = evaluateAt(base, point);
    if (logBase === -Infinity) return { logDensity: logBase, slope: 0 };
    return geometricTerms(logBase, evaluateAt(factor, point), temperature);
  };
}

/** From a normal on the unconstrained coordinates, of this log mass, to the posterior. */
function fromNormal(normal: Gaussian, logMass: number, posterior: LogDensity): (temperature: number) => Terms {
  return (temperature) => (point, free, logJacobian) => {
    const logBase = logMass + evaluateAt(normal.logDensity, free) - logJacobian;
    return geometricTerms(logBase, evaluateAt(posterior, point) - logBase, temperature);
  };
}

/** Where the far end vanishes the mass jumps at temperature 0, and the integral of the slope would miss the jump. */
function geometricTerms(logBase: number, slope: number, temperature: number): ReturnType<Terms> {
  if (slope === -Infinity)
    throw new Failure("not-finite", "The posterior is zero at a point where the start of the path is not.");
  return { logDensity: logBase + temperature * slope, slope };
}
