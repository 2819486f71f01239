import { z } from "zod";
import { exponentials, logSumExp } from "../../numerics/log-space.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { Round } from "./ascent.ts";

export const quadratureOptions = z.strictObject({
  shrinkage: z
    .enum(["unbiased", "geometric", "arithmetic"])
    .default("unbiased")
    .describe("The prior mass kept when one of n particles leaves: 1 - 1/n, exp(-1/n) or n/(n + 1)"),
  remainder: z.boolean().default(true).describe("Add what the particles that are live at the end stand for"),
});

type Quadrature = z.output<typeof quadratureOptions>;

/** The share of the prior mass that one of n particles takes with it. Only the first makes Z unbiased (Walter 2017). */
const LOSSES: Record<Quadrature["shrinkage"], (live: number) => number> = {
  unbiased: (live) => 1 / live,
  geometric: (live) => -Math.expm1(-1 / live),
  arithmetic: (live) => 1 / (live + 1),
};

/** log(prior mass × likelihood) of each particle, by round. Z is the sum of them all. */
export function logTermsOf(rounds: readonly Round[], { shrinkage, remainder }: Quadrature): Float64Array[] {
  let logMass = 0;
  return rounds.map(({ logLikelihood, live }, index) => {
    const isLast = index === rounds.length - 1;
    if (isLast || shrinkage === "unbiased") {
      const logEach = isLast && !remainder ? -Infinity : logMass - Math.log(live);
      logMass += Math.log1p(-logLikelihood.length / live);
      return logLikelihood.map((value) => value + logEach);
    }
    const terms = logLikelihood.slice();
    const order = [...terms.keys()].sort((left, right) => terms[left] - terms[right] || 0);
    for (const [gone, at] of order.entries()) {
      const loss = LOSSES[shrinkage](live - gone);
      terms[at] += logMass + Math.log(loss);
      logMass += Math.log1p(-loss);
    }
    return terms;
  });
}

interface Evidence {
  readonly logZ: number;
  /** The Kullback-Leibler divergence of the posterior from the prior. */
  readonly information: number;
  /** The variance of log Z, were every new particle an independent draw. It is close to information / particles. */
  readonly independentVariance: number;
  /** The same when relatives may be correlated, as in Chan and Lai (2013). */
  readonly familyVariance: number;
}

/**
 * In each round a particle stands for some of Z: its own term if it leaves, and otherwise an equal part of all later
 * terms. What it stands for beyond the round's average, summed over its life, is its influence on log Z.
 */
export function evidenceOf(rounds: readonly Round[], quadrature: Quadrature): Evidence {
  const logTerms = logTermsOf(rounds, quadrature);
  const logZ = logSumExp(Float64Array.from(logTerms, logSumExp));
  const shares = logTerms.map((terms) => exponentials(terms, logZ));
  const onwards = new Float64Array(rounds.length + 1);
  for (let index = rounds.length - 1; index >= 0; index--) onwards[index] = onwards[index + 1] + sum(shares[index]);

  /** The influence of surviving every round before this one. */
  const survival = [0];
  const byFamily = new Map<number, number>();
  let [information, independentVariance] = [0, 0];
  for (const [index, { logLikelihood, families, births, live }] of rounds.entries()) {
    const average = onwards[index] / live;
    for (let at = 0; at < families.length; at++) {
      const share = shares[index][at];
      const influence = survival[index] - survival[births[at]] + share - average;
      independentVariance += influence ** 2;
      byFamily.set(families[at], (byFamily.get(families[at]) ?? 0) + influence);
      if (share > 0) information += share * (logLikelihood[at] - logZ);
    }
    survival.push(survival[index] + onwards[index + 1] / (live - families.length) - average);
  }
  const familyVariance = sum([...byFamily.values()].map((influence) => influence ** 2));
  return { logZ, information, independentVariance, familyVariance };
}
