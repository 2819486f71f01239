import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { OptionError } from "../../errors/option-error.ts";
import { identity } from "../../numerics/linear-algebra/matrix.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { effectiveCount, RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { storedSampler } from "../../samplers/stored.ts";
import type { Target } from "../../targets/contract.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator, estimatorOption } from "../contract.ts";
import type { Estimate } from "../estimate.ts";
import { logZOf } from "../estimate.ts";
import { normalise } from "../log-mean.ts";
import {
  checkWalk,
  conditionalChain,
  searchOf,
  shareWithSearch,
  walkFrom,
  walkOptions,
  warmUpOf,
} from "./conditional-chain.ts";
import { EXAMPLE_PROBLEM } from "./example.ts";
import { matrixOptions, matrixProposal, noisePosterior } from "./matrices.ts";
import { pointTable } from "./point-table.ts";
import { ataisSearch, type Search } from "./search.ts";
import { conditionalPosterior, INVERSION_NEEDS, type Problem } from "./trials.ts";

export const ilis = defineEstimator({
  id: "ilis",
  summary:
    "Inverted layered importance sampling: a chain on θ for each random noise covariance, weighed by its evidence",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), section 6",
  options: walkOptions.extend({
    ...matrixOptions.shape,
    matrices: count.default(50).describe("The draws of Σ, J, each with a chain"),
    steps: count.default(500).describe("Of each chain"),
    estimator: estimatorOption
      .prefault({ use: "importance" })
      .describe("Of the evidence given Σ, from a chain's states. More matrices do not average out a bias in its Z"),
    evidence: z.boolean().default(true).describe("Weigh the chains. Without it, only the best state is given"),
  }),
  needs: [...INVERSION_NEEDS, "noisePrior"],
  delegates: ["estimator"],
  derivedTarget: (target) => givenNoise(target, new PositiveDefinite(identity(target.inversion.outputs))),
  example: { target: EXAMPLE_PROBLEM, options: { atais: { iterations: 6 }, matrices: 12 } },
  check(options, space) {
    checkWalk(options, space);
    warmUpOf(options.steps, options.warmUp);
    if (options.estimator.sampler === undefined) return;
    throw new OptionError(["estimator", "sampler"], "Its draws are the states of each chain. Remove this.");
  },
  budget(evaluations, options) {
    const { noiseProposal, start, stepCovariance, matrices, evidence } = options;
    const searches = noiseProposal === "fitted" || start === undefined || stepCovariance === undefined;
    const { rest, ...search } = searches ? shareWithSearch(evaluations, options) : { rest: evaluations };
    // The default estimator draws a point for each state after the warm-up.
    return { options: { ...search, steps: Math.max(1, Math.floor(rest / matrices / (evidence ? 1.8 : 1))) } };
  },
  async run({ target, shared, rng, estimate }, options): Promise<Estimate> {
    const { dimension, noisePrior } = target;
    const search = (): Search => shared(ataisSearch, searchOf(options));
    const proposal = matrixProposal(options.noiseProposal, target, () => search().noise);
    const walk = walkFrom(options, options.steps, target, search);
    const chains = Array.from({ length: options.matrices }, () => {
      const noise = proposal.sample(rng);
      return { noise, logPrior: noisePrior.logDensity(noise), ...conditionalChain(target, noise, walk, rng) };
    });
    const top = chains.reduce((best, chain) =>
      chain.logBest + chain.logPrior > best.logBest + best.logPrior ? chain : best,
    );
    const point = { parameters: top.best, noise: top.noise.matrix.values, tables: pointTable(top.best) };
    const acceptance = mean(chains.map((chain) => chain.acceptance));
    if (!options.evidence) return { ...point, diagnostics: { acceptance } };

    const moments = new RunningMoments(dimension);
    const logWeights = new Float64Array(chains.length);
    for (const [index, { noise, logPrior, draws }] of chains.entries()) {
      const sampler = { use: storedSampler(draws), draws: draws.points.rows };
      const given = await estimate({ ...options.estimator, sampler }, givenNoise(target, noise));
      // Equation 62.
      logWeights[index] = logEvidenceIn(given) + logPrior - proposal.logDensity(noise);
      moments.add(draws.points, new Float64Array(draws.points.rows).fill(logWeights[index]));
    }
    const { logMean: logZ, shares } = normalise(logWeights);
    if (logZ === -Infinity) return { logZ, ...point };
    return {
      logZ,
      mean: moments.mean,
      secondMoment: moments.secondMoment,
      ...noisePosterior(
        chains.map(({ noise }) => noise),
        shares,
        options.level,
        rng,
      ),
      ...point,
      diagnostics: { acceptance, effectiveMatrices: effectiveCount(shares) },
    };
  },
});

function givenNoise(problem: Problem, noise: PositiveDefinite): Target {
  return { dimension: problem.dimension, bounds: problem.bounds, logDensity: conditionalPosterior(problem, noise) };
}

function logEvidenceIn(estimate: Estimate): number {
  const { value, sign } = logZOf(estimate);
  if (value !== undefined && sign !== -1) return value;
  throw new Failure("error", "The estimator of a chain's evidence gave no logZ, or a negative Z.");
}
