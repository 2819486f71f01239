import { z } from "zod";
import type { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { bijectionFor } from "../../samplers/coordinates.ts";
import type { Context } from "../../samplers/stage.ts";
import type { Estimate } from "../estimate.ts";
import { freeGeometry, type Geometry } from "./geometry.ts";
import { type Adaptation, fromEach, generations } from "./loop.ts";
import { populationOptions } from "./options.ts";
import { pool } from "./pooling.ts";
import { proposalTable } from "./proposal-table.ts";
import { iterationsOf } from "./sizes.ts";
import { firstProposals, type StartNeed } from "./start.ts";

const { proposals, drawsEach } = populationOptions.shape;

/** What the methods that are guided by the target's derivatives all take. */
export const guidedOptions = populationOptions.omit({ weightFloor: true }).extend({
  proposals: proposals.unwrap().default(50).describe("The number of proposals, N"),
  drawsEach: drawsEach.unwrap().default(20).describe("The draws of an iteration for each proposal, K"),
  table: z.boolean().default(false).describe("Also give the table `proposals`, of the last iteration"),
});

type GuidedOptions = z.output<typeof guidedOptions>;

/** The proposals that are first drawn from, and the rule for the later ones. */
type Guide = (
  geometry: Geometry,
  start: GaussianMixture,
  iterations: number,
) => { first: GaussianMixture; adapt: Adaptation };

/** The conformance suite's own bounded target has no derivatives. */
export const guidedExample = {
  target: {
    use: "gaussian-mixture",
    components: [
      { mean: [-1.2, 0.2], covariance: [0.04, 0.02] },
      { mean: [1, -0.4], covariance: [0.02, 0.08], weight: 2 },
    ],
    logZ: -3,
  },
};

/** The loop with mixture weights, in the chosen coordinates. */
export function runGuided(
  context: Context<StartNeed | keyof Geometry>,
  options: GuidedOptions,
  guide: Guide,
): Estimate {
  const { target, sampleSize, rng } = context;
  const bijection = bijectionFor(target, options.coordinates);
  const geometry = freeGeometry(target, bijection);
  const iterations = iterationsOf(options, sampleSize);
  const { first, adapt } = guide(geometry, firstProposals(context, options, 1), iterations);
  let latest = first;
  const remembered: Adaptation = (generation, stream) => {
    latest = adapt(generation, stream);
    return latest;
  };
  const batches = generations(
    () => geometry.logDensity,
    first,
    { iterations, allocate: fromEach(options.drawsEach), denominator: "mixture", adapt: remembered },
    rng,
  );
  const estimate = pool(batches, { dimension: target.dimension, bijection }, options);
  return options.table ? { ...estimate, tables: { proposals: proposalTable(latest) } } : estimate;
}
