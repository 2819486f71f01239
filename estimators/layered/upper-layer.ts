import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import type { Spread } from "../../numerics/distributions/gaussian-mixture.ts";
import { rowRange } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { spans } from "../../numerics/spans.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { Walkers } from "../../samplers/chains/walkers.ts";
import { bijectionFor } from "../../samplers/coordinates.ts";
import { type Context, defineStage } from "../../samplers/stage.ts";
import type { Space } from "../../targets/contract.ts";
import { count, countFromZero } from "../../targets/definition.ts";
import { checkStart, firstProposals, type StartNeed, startNeeds, startOptions } from "../population/start.ts";
import { type ChainTargetNeed, chainTargetNeeds, chainTargetOption, chainTargets } from "./chain-targets.ts";
import { moveOption, variesByChain } from "./move-options.ts";
import { startWalk, type Walk } from "./moves.ts";

export const upperOptions = startOptions.omit({ proposals: true }).extend({
  chains: count.default(100).describe("The number of chains, N"),
  move: moveOption,
  chainTarget: chainTargetOption,
  warmUp: countFromZero.default(0).describe("The first iterations of each chain, which are left out"),
});

export type UpperOptions = z.output<typeof upperOptions>;
type UpperNeed = StartNeed | ChainTargetNeed | "gradient";

/** Where the chains went, one whole chain after another. Densities are those of the chains' own targets. */
export interface Paths {
  readonly chains: number;
  /** The states kept of each chain. Without a warm-up, the start is the first. */
  readonly length: number;
  /** The covariance of the lower layer's proposals. */
  readonly spread: Spread;
  readonly states: Walkers;
  /** If asked for, the candidate that was drawn from each state. */
  readonly candidates?: Walkers;
  readonly logProposalDensities?: Float64Array;
}

export function upperNeeds(options: Omit<UpperOptions, "warmUp">): UpperNeed[] {
  const forMove = options.move.use === "hmc" ? (["gradient"] as const) : [];
  return [...startNeeds(options), ...chainTargetNeeds(options.chainTarget), ...forMove];
}

export function checkUpper(options: UpperOptions, space: Space): void {
  checkStart({ ...options, proposals: options.chains }, space);
  if (options.move.use === "hmc" && options.chainTarget.use === "partial") {
    throw new OptionError(["move"], "Hamiltonian chains need a gradient, and a subset of the data has none.");
  }
}

/** A stage, so that variants which differ only in their lower layer are compared on the same chains. */
const upperLayer = defineStage({
  id: "layered-chains",
  per: "repetition",
  options: upperOptions.extend({ iterations: count, keepCandidates: z.boolean().default(false) }),
  needs: ["logDensity"],
  needsFor: upperNeeds,
  run(context, options): Paths {
    const { target, rng } = context;
    const { chains, move, warmUp, keepCandidates } = options;
    const proposals = firstProposals(context, { ...options, proposals: chains }, 1);
    const shape = new Ellipsoid(columnMeans(proposals.centres), proposals.component(0).scale);
    const targets = chainTargets(target, bijectionFor(target, options.coordinates), options.chainTarget, chains, rng);
    const length = options.iterations - warmUp;
    const room = (): Walkers => new Walkers(chains * length, target.dimension, false);
    const recycling = keepCandidates && { candidates: room(), logProposalDensities: new Float64Array(chains * length) };
    const paths = { chains, length, spread: proposals.spread, states: room(), ...recycling };
    // Chains that are alike step together, so that the target sees batches.
    for (const [first, end] of spans(chains, targets.length > 1 || variesByChain(move) ? 1 : chains)) {
      const walk = startWalk(move, targets[first] ?? targets[0], rowRange(proposals.centres, first, end), shape, rng);
      for (let step = 0; step < warmUp; step++) walk.step(rng);
      follow(walk, paths, first, rng);
    }
    return paths;
  },
});

export function sharedPaths(
  { shared }: Context<never>,
  { chains, start, scale, coordinates, move, chainTarget, warmUp }: UpperOptions,
  iterations: number,
  keepCandidates = false,
): Paths {
  const settings = { chains, start, scale, coordinates, move, chainTarget, warmUp };
  return shared(upperLayer, { ...settings, iterations, keepCandidates });
}

/** Writes a walk into the paths, from chain `first` on. The last state is left only for the sake of its candidate. */
function follow(
  walk: Walk,
  { length, states, candidates, logProposalDensities }: Paths,
  first: number,
  rng: Random,
): void {
  const { rows } = walk.walkers.free;
  for (let time = 0; time < length; time++) {
    for (let chain = 0; chain < rows; chain++) states.copy((first + chain) * length + time, walk.walkers, chain);
    if (candidates || time + 1 < length) walk.step(rng);
    for (let chain = 0; candidates && walk.candidates && chain < rows; chain++) {
      const at = (first + chain) * length + time;
      candidates.copy(at, walk.candidates, chain);
      if (logProposalDensities && walk.logProposalDensities)
        logProposalDensities[at] = walk.logProposalDensities[chain];
    }
  }
}
