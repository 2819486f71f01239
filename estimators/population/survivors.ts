import { evaluate, reusableBuffer } from "../../numerics/density.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { gatherRows, type Matrix, row } from "../../numerics/linear-algebra/matrix.ts";
import { exponentials } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { pick, type ResamplingScheme, resample } from "../../numerics/random/resampling.ts";
import { repeatedIndices } from "../../numerics/spans.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import type { Generation } from "./loop.ts";

const buffer = reusableBuffer();

/** The draws that become the next centres. */
export interface Survivors {
  readonly centres: Matrix;
  readonly logDensities: Float64Array;
  /** The proposal that each came from. */
  readonly parents: Int32Array;
}

export function survivorsOf(
  generation: Generation,
  { competition, resampling }: { competition: "global" | "local"; resampling: ResamplingScheme },
  rng: Random,
): Survivors {
  return competition === "local" ? resampleLocally(generation, rng) : resampleGlobally(generation, resampling, rng);
}

/** All the draws compete (Elvira et al. 2017, equation 20). If none has any weight, each proposal keeps one of its own. */
function resampleGlobally(generation: Generation, scheme: ResamplingScheme, rng: Random): Survivors {
  const { logWeights, proposals } = generation;
  const largest = maximum(logWeights);
  if (largest === -Infinity) return resampleLocally(generation, rng);
  return survivorsAt(generation, resample(exponentials(logWeights, largest), proposals.centres.rows, scheme, rng));
}

/**
 * Each proposal takes one of its own draws, which must lie together (equations 21 and 22). Its weights are normalised
 * apart, so that those of a proposal far from the mass do not underflow. If all are zero, they count as equal.
 */
export function resampleLocally(generation: Generation, rng: Random): Survivors {
  const { logWeights, proposals } = generation;
  const chosen = new Int32Array(proposals.centres.rows);
  const size = logWeights.length / chosen.length;
  const weights = buffer(logWeights.length);
  for (let start = 0; start < weights.length; start += size) {
    let largest = -Infinity;
    for (let at = start; at < start + size; at++) if (logWeights[at] > largest) largest = logWeights[at];
    for (let at = start; at < start + size; at++) weights[at] = largest === -Infinity ? 0 : logWeights[at] - largest;
  }
  exponentials(weights, 0, weights);
  const own = new Float64Array(size);
  for (let proposal = 0; proposal < chosen.length; proposal++) {
    for (let k = 0; k < size; k++) own[k] = weights[proposal * size + k];
    chosen[proposal] = proposal * size + pick(own, rng);
  }
  return survivorsAt(generation, chosen);
}

/** The centres after one random-walk Metropolis step each, whose steps have the proposals' common covariance. */
export function moved(
  { centres, logDensities }: Survivors,
  { logDensity, proposals }: Generation,
  rng: Random,
): Matrix {
  const everyOne = repeatedIndices(centres.rows, 1);
  const points = new GaussianMixture(centres, proposals.spread).pointsFrom(rng, everyOne);
  const candidates = evaluate(logDensity, points);
  for (let index = 0; index < points.rows; index++) {
    const accepted = candidates[index] - logDensities[index] > -rng.exponential();
    if (!accepted) points.values.set(row(centres, index), index * points.columns);
  }
  return points;
}

function survivorsAt({ points, logDensities, parents }: Generation, chosen: Int32Array): Survivors {
  const survivors = {
    centres: gatherRows(points, chosen),
    logDensities: new Float64Array(chosen.length),
    parents: new Int32Array(chosen.length),
  };
  for (let index = 0; index < chosen.length; index++) {
    survivors.logDensities[index] = logDensities[chosen[index]];
    survivors.parents[index] = parents[chosen[index]];
  }
  return survivors;
}
