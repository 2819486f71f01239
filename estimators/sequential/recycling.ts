import { z } from "zod";
import { gatherRows } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate, gather, stack, times } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logSumExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { resample } from "../../numerics/random/resampling.ts";
import { effectiveCount } from "../../numerics/statistics/weighted-moments.ts";
import type { Generation } from "../../samplers/sequential/traverse.ts";
import type { WeightedPoints } from "../../targets/losses.ts";

export const recyclingOption = z.enum(["none", "naive", "ess", "demix"]);

type Scheme = z.output<typeof recyclingOption>;

/** The particles of every temperature, weighted as one sample of the posterior (Nguyen 2014, section 2.3). */
export function recycled(history: readonly Generation[], scheme: Scheme): WeightedPoints {
  if (scheme === "none") return history[history.length - 1];
  const logWeights = concatenate(LOG_WEIGHTS[scheme](history));
  return {
    points: stack(history.map(({ points }) => points)),
    shares: exponentials(logWeights, logSumExp(logWeights)),
  };
}

/** The same generation with equal weights, as equation 2.42 would have it. */
export function resampled(generation: Generation, rng: Random): Generation {
  const { points, logLikelihoods, shares } = generation;
  if (shares.every((share) => share === shares[0])) return generation;
  const parents = resample(shares, shares.length, "multinomial", rng);
  return {
    ...generation,
    points: gatherRows(points, parents),
    logLikelihoods: gather(logLikelihoods, parents),
    shares: shares.map(() => 1 / shares.length),
  };
}

const LOG_WEIGHTS = {
  /** Equation 2.46. A constant in the log likelihood shifts the weight between temperatures. */
  naive: (history: readonly Generation[]): Float64Array[] => history.map(towardsPosterior),

  /** Equation 2.47: each temperature counts in proportion to its effective size. */
  ess: (history: readonly Generation[]): Float64Array[] =>
    history.map(towardsPosterior).map((logWeights) => {
      const logTotal = logSumExp(logWeights);
      if (logTotal === -Infinity) return logWeights;
      const logSize = Math.log(effectiveCount(exponentials(logWeights, logTotal)));
      return logWeights.map((logWeight) => logWeight - logTotal + logSize);
    }),

  /** Equations 2.49 to 2.51: every particle is a draw of the mixture of all the tempered densities. */
  demix(history: readonly Generation[]): Float64Array[] {
    const temperatures = Float64Array.from(history, ({ temperature }) => temperature);
    const logZs = Float64Array.from(history, ({ logZ }) => logZ);
    return history.map((generation) =>
      reweighted(generation, (logLikelihood) => {
        const terms = times(temperatures, logLikelihood);
        for (let index = 0; index < terms.length; index++) terms[index] -= logZs[index];
        return logLikelihood - logSumExp(terms);
      }),
    );
  },
};

function towardsPosterior(generation: Generation): Float64Array {
  return reweighted(generation, (logLikelihood) => (1 - generation.temperature) * logLikelihood);
}

function reweighted(
  { logLikelihoods, shares }: Generation,
  logFactor: (logLikelihood: number) => number,
): Float64Array {
  return logLikelihoods.map((value, index) =>
    value === -Infinity ? value : Math.log(shares[index]) + logFactor(value),
  );
}
