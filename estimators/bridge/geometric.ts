import { z } from "zod";
import { cholesky, solve } from "../../numerics/linear-algebra/cholesky.ts";
import { diagonalOf, identity, plus, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import { minimum, sum } from "../../numerics/statistics/moments.ts";
import { checkProposal, proposalNeeds, proposalOption, splitOf } from "../../samplers/proposals/proposal.ts";
import { shareDrawsOption } from "../../samplers/proposals/weighted-sample.ts";
import type { Need } from "../../samplers/stage.ts";
import type { Space } from "../../targets/contract.ts";
import { count, positive } from "../../targets/definition.ts";
import { defineEstimator, type Spending } from "../contract.ts";
import { shareWithAveraged } from "../proposal-budget.ts";
import { autocorrelationOption, bridgeSample } from "./bridge-sample.ts";
import { GeometricGrid } from "./geometric-grid.ts";

const sampleOptions = z.strictObject({
  proposal: proposalOption.prefault({ use: "fitted", split: true }).describe("The density to bridge to"),
  draws: count.optional().describe("The points drawn from the proposal; by default as many as are averaged"),
  shareDraws: shareDrawsOption,
  autocorrelation: autocorrelationOption,
});

type SampleOptions = z.output<typeof sampleOptions>;

const gridOptions = sampleOptions.extend({
  exponents: count.min(2).max(1000).default(51).describe("The number of evenly spaced exponents from 0 to 1"),
});

const family = {
  citation: "He (2024), A mixture estimator of marginal likelihood, working paper",
  needs: ["posteriorDraws", "logDensity"] as const,
  needsFor: ({ proposal }: SampleOptions): Need[] => proposalNeeds(proposal),
  check: ({ proposal }: SampleOptions, space: Space): void => checkProposal("proposal", proposal, space),
  budget: (evaluations: number, { proposal }: SampleOptions): Spending<{ draws: number }> =>
    shareWithAveraged(evaluations, { split: splitOf(proposal) }),
};

export const geometricBridge = defineEstimator({
  ...family,
  id: "geometric-bridge",
  summary: "Bridge sampling through a power of target over proposal, from Gelfand-Dey at 0 to importance sampling at 1",
  citation: "Meng and Wong (1996), Statistica Sinica 6; He (2024), working paper",
  options: sampleOptions.extend({ exponent: z.number().min(0).max(1).default(0.5).describe("That power") }),
  run(context, options) {
    const grid = new GeometricGrid(bridgeSample(context, options.proposal, options), [options.exponent]);
    return { logZ: grid.combine(Float64Array.of(1), options.autocorrelation) };
  },
});

export const geometricBridgeMinVariance = defineEstimator({
  ...family,
  id: "geometric-bridge-min-variance",
  summary: "The geometric bridge at the exponent whose estimated variance is least",
  options: gridOptions,
  run(context, options) {
    const exponents = evenly(options.exponents);
    const grid = new GeometricGrid(bridgeSample(context, options.proposal, options), exponents);
    const variances = diagonalOf(grid.covariance());
    const best = variances.indexOf(minimum(variances));
    const weights = variances.map((_, index) => Number(index === best));
    const curve = exponents.map((exponent, at) => ({
      exponent,
      logZ: grid.estimates[at],
      stdError: Math.sqrt(variances[at]),
    }));
    return {
      logZ: grid.combine(weights, options.autocorrelation),
      diagnostics: { exponent: exponents[best] },
      tables: { exponents: curve },
    };
  },
});

/** Equation 4, with the ridge of remark 3. */
export const geometricMixture = defineEstimator({
  ...family,
  id: "geometric-mixture",
  summary: "The minimum-variance average of geometric bridges; with a poor proposal it understates its own error",
  options: gridOptions.extend({
    ridge: positive.default(1e-6).describe("Added to the covariance of single terms, which is all but singular"),
  }),
  run(context, options) {
    const sample = bridgeSample(context, options.proposal, options);
    const grid = new GeometricGrid(sample, evenly(options.exponents));
    const ofTerms = scaled(grid.covariance(), sample.atPosterior.length);
    const factor = cholesky(plus(ofTerms, identity(options.exponents), options.ridge), "covariance of the bridges");
    const weights = solve(factor, new Float64Array(options.exponents).fill(1));
    return { logZ: grid.combine(times(weights, 1 / sum(weights)), options.autocorrelation) };
  },
});

function evenly(points: number): number[] {
  return Array.from({ length: points }, (_, index) => index / (points - 1));
}
