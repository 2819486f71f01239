import { type LogDensity, productOf } from "../../numerics/density.ts";
import type { Distribution, Sample } from "../../numerics/distributions/distribution.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { positions } from "../../numerics/spans.ts";
import type { View } from "../stage.ts";

/** The densities start × likelihood^temperature. Between two arbitrary densities, the "likelihood" is their ratio. */
export interface Leg {
  evaluate(points: Matrix, logStarts: Float64Array, logLikelihoods: Float64Array): void;
  /** Of one point, in evaluations of the target. */
  readonly cost: number;
  /** Exact draws at a temperature. */
  readonly sample?: (rng: Random, count: number, temperature: number) => Matrix;
}

/** From a normalised density to the posterior. Each leg starts where the one before ends. */
export interface Path {
  readonly sampleStart: Sample;
  readonly legs: readonly Leg[];
}

/** The prior times the likelihood to a power, which ends at `power`. */
export function likelihoodPath(
  { samplePrior, logPrior, logLikelihood, sampleTempered }: View<PriorNeed, "sampleTempered">,
  power = 1,
): Path {
  const leg: Leg = {
    evaluate(points, logStarts, logLikelihoods) {
      logPrior(points, logStarts);
      logLikelihood(points, logLikelihoods);
      if (power !== 1) for (let index = 0; index < points.rows; index++) logLikelihoods[index] *= power;
    },
    cost: 1,
    sample: sampleTempered && ((rng, count, temperature) => sampleTempered(rng, count, power * temperature)),
  };
  return { sampleStart: samplePrior, legs: [leg] };
}

export const PRIOR_NEEDS = ["samplePrior", "logPrior", "logLikelihood"] as const;

type PriorNeed = (typeof PRIOR_NEEDS)[number];

/** The geometric path from a proposal, whose support must cover the posterior's. */
export function proposalPath(proposal: Distribution, logDensity: LogDensity): Path {
  return { sampleStart: proposal.sample, legs: [legBetween(proposal.logDensity, logDensity, 1)] };
}

/** Data tempering (Chopin 2002): each leg takes in one more batch of the observations, in their order. */
export function dataPath(
  proposal: Distribution,
  { logPrior, dataSubsets }: View<"logPrior" | "dataSubsets">,
  batches: number,
): Path {
  const { size } = dataSubsets;
  const count = Math.min(batches, size);
  const seen = (batch: number): number => Math.round((batch * size) / count);
  const likelihood = (from: number, to: number): LogDensity => dataSubsets.logLikelihood(positions(to - from, from));
  const legs = Array.from({ length: count }, (_, batch): Leg => {
    const [from, to] = [seen(batch), seen(batch + 1)];
    if (batch === 0) return legBetween(proposal.logDensity, productOf(logPrior, likelihood(0, to)), to / size);
    const [start, added] = [productOf(logPrior, likelihood(0, from)), likelihood(from, to)];
    return {
      evaluate(points, logStarts, logLikelihoods) {
        start(points, logStarts);
        added(points, logLikelihoods);
      },
      cost: to / size,
    };
  });
  return { sampleStart: proposal.sample, legs };
}

function legBetween(start: LogDensity, end: LogDensity, cost: number): Leg {
  return {
    evaluate(points, logStarts, logLikelihoods) {
      start(points, logStarts);
      end(points, logLikelihoods);
      for (let index = 0; index < points.rows; index++) logLikelihoods[index] -= logStarts[index];
    },
    cost,
  };
}
