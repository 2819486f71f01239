import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { fromRows, row, rowRange } from "../../numerics/linear-algebra/matrix.ts";
import { spans } from "../../numerics/spans.ts";
import { RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { logWeights } from "../../samplers/weights.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { type Adaptation, fromEach } from "./loop.ts";
import { checkPopulation, populationOptions } from "./options.ts";
import { logOwnDensities } from "./own-densities.ts";
import { runPopulation } from "./run.ts";
import { spendOnIterations } from "./sizes.ts";
import { startNeeds } from "./start.ts";

/** The centres gather at the posterior mean, so each proposal needs tails that outlast the posterior's. */
const INFLATION = 1.5;

export const apis = defineEstimator({
  id: "apis",
  summary: "Adaptive population importance sampling: each proposal moves to the weighted mean of its own draws",
  citation: "Martino, Elvira, Luengo and Corander (2015), IEEE Transactions on Signal Processing 63",
  options: populationOptions.omit({ weightFloor: true }).extend({
    drawsEach: count.default(10).describe("The draws of an iteration for each proposal, K"),
    epochLength: count.default(1).describe("The iterations from one move to the next"),
  }),
  needs: ["logDensity"],
  needsFor: startNeeds,
  check: checkPopulation,
  budget: (evaluations, { start, proposals, drawsEach }) =>
    spendOnIterations(evaluations, start, proposals * drawsEach),
  run: (context, options) =>
    runPopulation(context, options, {
      inflation: INFLATION,
      allocate: fromEach(options.drawsEach),
      denominator: "mixture",
      adapt: towardsOwnMeans(options.epochLength),
    }),
});

/** A proposal's draws of one epoch are weighed against it alone. If none has any weight, it stays. */
export function towardsOwnMeans(epochLength: number): Adaptation {
  let moments: RunningMoments[] = [];
  return ({ iteration, proposals, points, parents, logDensities }) => {
    const { centres, spread } = proposals;
    const weights = logWeights(logDensities, logOwnDensities(proposals, points, parents));
    for (const [proposal, [start, end]] of spans(points.rows, points.rows / centres.rows).entries()) {
      moments[proposal] ??= new RunningMoments(points.columns);
      moments[proposal].add(rowRange(points, start, end), weights.subarray(start, end));
    }
    if (iteration % epochLength > 0) return proposals;
    const means = moments.map((own, proposal) => (own.effectiveSize > 0 ? own.mean : row(centres, proposal)));
    moments = [];
    return new GaussianMixture(fromRows(means), spread);
  };
}
