import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { freeDensity } from "../../numerics/bijection.ts";
import { covariance, variance } from "../../numerics/statistics/moments.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import type { DrawsWithLikelihood } from "../../samplers/draws.ts";
import { fitNeeds } from "../../samplers/location-scale/location-scale.ts";
import { approximationFrom } from "../../samplers/location-scale/normal-approximation.ts";
import { fitOption } from "../../samplers/location-scale/rules.ts";
import { checkProposal, proposalNeeds, proposalOption, splitOf } from "../../samplers/proposals/proposal.ts";
import { fittedSample, shareDrawsOption, weightedSample } from "../../samplers/proposals/weighted-sample.ts";
import { splitOption } from "../../samplers/split.ts";
import type { Context } from "../../samplers/stage.ts";
import type { Truths } from "../../targets/contract.ts";
import { count } from "../../targets/definition.ts";
import { laplaceValue } from "../asymptotic/laplace-value.ts";
import { defineEstimator } from "../contract.ts";
import { shareWithAveraged } from "../proposal-budget.ts";
import { autocorrelationOption, type BridgeSample, bridgeSample } from "./bridge-sample.ts";
import { optimalBridge } from "./optimal-bridge.ts";

const options = z.strictObject({
  fit: fitOption.default("mean-covariance"),
  split: splitOption.default(true),
  coordinates: coordinatesOption,
  proposal: proposalOption.optional().describe("Another density to bridge to, in place of that normal"),
  draws: count.optional().describe("The points drawn from the normal; by default as many as are averaged"),
  shareDraws: shareDrawsOption,
  start: z
    .enum(["importance", "laplace", "truth"])
    .default("importance")
    .describe("The estimate that the iteration starts from; the truth makes it a yardstick"),
  iterations: count.optional().describe("Stop after this many steps; by default at the fixed point"),
  countAs: z
    .enum(["effective", "nominal", "first-lag"])
    .default("effective")
    .describe(
      "What a chain's draws count for against the normal's; first-lag goes by the log likelihood's autocorrelation",
    ),
  autocorrelation: autocorrelationOption,
});

type Options = z.output<typeof options>;

export const bridge = defineEstimator({
  id: "bridge",
  summary: "Iterated optimal bridge sampling between the posterior and a normal fitted to its draws",
  citation: "Meng and Wong (1996), Statistica Sinica 6",
  options,
  needs: ["posteriorDraws", "logDensity"],
  needsFor: ({ proposal, start, countAs, ...choice }) => [
    ...(proposal ? proposalNeeds(proposal) : []),
    ...(proposal && start !== "laplace" ? [] : fitNeeds(choice)),
    ...(start === "truth" ? ["truth" as const] : []),
    ...(countAs === "first-lag" ? ["posteriorLikelihoods" as const] : []),
  ],
  check: ({ proposal }, space) => proposal && checkProposal("proposal", proposal, space),
  budget: (evaluations, { proposal, split }) =>
    shareWithAveraged(evaluations, { split: proposal ? splitOf(proposal) : split }),
  run(context, options) {
    const { draws, atPosterior, atProposal } = options.proposal
      ? bridgeSample(context, options.proposal, options)
      : normalSample(context, options);
    const starts = {
      importance: () => undefined,
      laplace: () => laplaceValue(context, options).logZ,
      truth: () => trueLogZ(context.truth),
    };
    const sizes = {
      effective: () => undefined,
      nominal: () => atPosterior.length,
      "first-lag": () => firstLagSize((draws as DrawsWithLikelihood).logLikelihood),
    };
    const { iterations, ...logZ } = optimalBridge(atPosterior, atProposal, draws, {
      ...options,
      start: starts[options.start](),
      size: sizes[options.countAs](),
    });
    return { logZ, diagnostics: { iterations } };
  },
});

/** Made in the normal's own coordinates, which saves mapping its points there and back. */
function normalSample(context: Context<"logDensity">, options: Options): BridgeSample {
  const { target, rng } = context;
  const { normal, draws, logRatios } = approximationFrom(context, options);
  const logDensity = freeDensity(target.logDensity, bijectionFor(target, options.coordinates));
  const size = options.draws ?? logRatios.length;
  const proposed = options.shareDraws
    ? fittedSample(context, options, size)
    : weightedSample(logDensity, normal, rng, size);
  return { draws, atPosterior: logRatios, atProposal: proposed.logRatios };
}

/** The effective size of a first-order autoregression (Meng and Schilling 2002). */
function firstLagSize(values: Float64Array): number {
  const correlation = covariance(values.subarray(1), values.subarray(0, -1)) / variance(values) || 0;
  return (values.length * (1 - correlation)) / (1 + correlation);
}

function trueLogZ({ logZ }: Truths): number {
  if (typeof logZ?.value !== "number") throw new Failure("error", "This target has no true log Z to start from.");
  return logZ.value;
}
