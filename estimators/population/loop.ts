import { evaluate, type LogDensity } from "../../numerics/density.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { gatherRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { logAddExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { resample } from "../../numerics/random/resampling.ts";
import { logWeights } from "../../samplers/weights.ts";

/** One iteration's weighted draws, in the coordinates that the proposals live in. */
export interface Generation {
  /** From 1. */
  readonly iteration: number;
  /** The density that the draws were weighed against. */
  readonly logDensity: LogDensity;
  readonly proposals: GaussianMixture;
  readonly points: Matrix;
  /** For each point, the proposal that it came from. */
  readonly parents: Int32Array;
  readonly logDensities: Float64Array;
  /** The denominators of the weights. */
  readonly logProposalDensities: Float64Array;
  readonly logWeights: Float64Array;
}

/** The proposal that each draw is to come from. */
type Allocation = (proposals: GaussianMixture, rng: Random) => Int32Array;

/** The next iteration's proposals. */
export type Adaptation = (generation: Generation, rng: Random) => GaussianMixture;

/** What tells one adaptive importance sampler from another. */
export interface Scheme {
  readonly iterations: number;
  readonly allocate: Allocation;
  /** A draw is weighed against the proposal that it came from, or against the mixture of them all. */
  readonly denominator: "own" | "mixture";
  readonly weightFloor?: number;
  readonly adapt: Adaptation;
}

/** Draw, weigh, adapt. Whatever the adaptation, each generation's mean weight is unbiased for its density's integral. */
export function* generations(
  densityAt: (iteration: number) => LogDensity,
  first: GaussianMixture,
  { iterations, allocate, denominator, weightFloor = 0, adapt }: Scheme,
  rng: Random,
): Generator<Generation> {
  for (let iteration = 1, proposals = first; iteration <= iterations; iteration++) {
    const logDensity = densityAt(iteration);
    const parents = allocate(proposals, rng);
    const { points, logOwnDensities } =
      denominator === "own" ? proposals.drawFrom(rng, parents) : { points: proposals.pointsFrom(rng, parents) };
    const logDensities = evaluate(logDensity, points);
    const logProposalDensities = logOwnDensities ?? evaluate(withoutRepeats(proposals).logDensity, points);
    const generation = {
      iteration,
      logDensity,
      proposals,
      points,
      parents,
      logDensities,
      logProposalDensities,
      logWeights: addFloor(logWeights(logDensities, logProposalDensities), weightFloor),
    };
    yield generation;
    if (iteration < iterations) proposals = adapt(generation, rng);
  }
}

/** The same number from every proposal, each one's draws together. The proposals must have equal weights. */
export function fromEach(draws: number): Allocation {
  let parents = new Int32Array(0);
  return ({ centres: { rows } }) => {
    if (parents.length !== rows * draws) parents = new Int32Array(rows * draws).map((_, at) => Math.floor(at / draws));
    return parents;
  };
}

/** Independent draws from the mixture. */
export function fromMixture(draws: number): Allocation {
  return ({ weights }, rng) => resample(weights, draws, "multinomial", rng);
}

/** A weight this many e-folds above the floor is not changed by it. */
const CLEAR_OF_FLOOR = 40;

function addFloor(logs: Float64Array, floor: number): Float64Array {
  if (floor === 0) return logs;
  const logFloor = Math.log(floor);
  for (let i = 0; i < logs.length; i++) if (logs[i] < logFloor + CLEAR_OF_FLOOR) logs[i] = logAddExp(logs[i], logFloor);
  return logs;
}

/** The same density in fewer terms: resampling leaves runs of equal proposals, often nine in ten of them. */
export function withoutRepeats(mixture: GaussianMixture): GaussianMixture {
  const { centres, spread, weights } = mixture;
  if (Array.isArray(spread)) return mixture;
  const { rows, columns, values } = centres;
  const firsts: number[] = [];
  for (let i = 0; i < rows; i++) {
    let repeats = i > 0;
    for (let at = i * columns; repeats && at < (i + 1) * columns; at++) repeats = values[at] === values[at - columns];
    if (!repeats) firsts.push(i);
  }
  if (firsts.length === rows) return mixture;
  const totals = new Float64Array(firsts.length);
  for (let i = 0, run = -1; i < rows; i++) {
    if (firsts[run + 1] === i) run++;
    totals[run] += weights[i];
  }
  return new GaussianMixture(gatherRows(centres, firsts), spread, totals);
}
