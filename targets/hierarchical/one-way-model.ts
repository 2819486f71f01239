import { rowByRow } from "../../numerics/density.ts";
import { logNormalSample } from "../../numerics/distributions/univariate.ts";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { Target } from "../contract.ts";
import { type Gibbs, gibbsOver } from "../gibbs.ts";
import { type Effects, oneWayConditionals } from "./one-way-conditionals.ts";
import { oneWayLogEvidence } from "./one-way-evidence.ts";
import {
  EFFECT_VARIANCE,
  FIRST_EFFECT,
  type Groups,
  logIntegratedLikelihood,
  MEAN,
  NOISE_VARIANCE,
  type Priors,
  residualSquares,
  temperedGroups,
} from "./one-way-layout.ts";

export function oneWayModel(groups: Groups, priors: Priors, effects: Effects): Target {
  const marginals = [priors.mean, priors.noiseVariance, ...(effects === "none" ? [] : [priors.effectVariance])];
  const stateLength = marginals.length + (effects === "none" ? 0 : groups.sizes.length);
  const dimension = effects === "integrated" ? marginals.length : stateLength;

  const priorDraw = (rng: Random, length: number): Float64Array => {
    const state = new Float64Array(length);
    state.set(marginals.map((marginal) => marginal.draw(rng)));
    for (let at = FIRST_EFFECT; at < length; at++) state[at] = Math.sqrt(state[EFFECT_VARIANCE]) * rng.normal();
    return state;
  };
  const logPrior = (point: Float64Array): number => {
    const total = marginals.reduce((partial, marginal, j) => partial + marginal.logDensity(point[j]), 0);
    if (effects !== "sampled" || total === -Infinity) return total;
    const values = point.subarray(FIRST_EFFECT);
    return total + logNormalSample(values.length, dot(values, values), point[EFFECT_VARIANCE]);
  };
  const logLikelihood = (point: Float64Array): number =>
    effects === "integrated"
      ? logIntegratedLikelihood(groups, point[MEAN], point[NOISE_VARIANCE], point[EFFECT_VARIANCE])
      : logNormalSample(groups.count, residualSquares(groups, point), point[NOISE_VARIANCE]);
  const gibbsAt = (temperature: number): Gibbs =>
    gibbsOver(oneWayConditionals(temperedGroups(groups, temperature), priors, effects), (rng) =>
      priorDraw(rng, stateLength),
    );

  return {
    dimension,
    bounds: Array.from({ length: dimension }, (_, j) => [j === MEAN || j >= FIRST_EFFECT ? -Infinity : 0, Infinity]),
    logPrior: rowByRow(logPrior),
    logLikelihood: rowByRow(logLikelihood),
    samplePrior: (rng, count) => fromRows(Array.from({ length: count }, () => priorDraw(rng, dimension))),
    gibbs: gibbsAt(1),
    // A power of the integrated likelihood is not the integral of a power, so it has no such conditionals.
    temperedGibbs: effects === "integrated" ? undefined : gibbsAt,
    truth: () => ({ logZ: { value: oneWayLogEvidence(groups, priors, effects !== "none"), kind: "quadrature" } }),
  };
}
