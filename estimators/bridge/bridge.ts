import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { freeDensity } from "../../numerics/bijection.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import { fitNeeds } from "../../samplers/location-scale/location-scale.ts";
import { approximationFrom } from "../../samplers/location-scale/normal-approximation.ts";
import { fitOption } from "../../samplers/location-scale/rules.ts";
import { fittedSample, shareDrawsOption, weightedSample } from "../../samplers/proposals/weighted-sample.ts";
import { splitOption } from "../../samplers/split.ts";
import type { Truths } from "../../targets/contract.ts";
import { count } from "../../targets/definition.ts";
import { laplaceValue } from "../asymptotic/laplace-value.ts";
import { defineEstimator } from "../contract.ts";
import { shareWithAveraged } from "../proposal-budget.ts";
import { optimalBridge } from "./optimal-bridge.ts";

export const bridge = defineEstimator({
  id: "bridge",
  summary: "Iterated optimal bridge sampling between the posterior and a normal fitted to its draws",
  citation: "Meng and Wong (1996), Statistica Sinica 6",
  options: z.strictObject({
    fit: fitOption.default("mean-cov"),
    split: splitOption.default(true),
    coordinates: coordinatesOption,
    draws: count.optional().describe("The points drawn from the normal; by default as many as are averaged"),
    shareDraws: shareDrawsOption,
    start: z
      .enum(["importance", "laplace", "truth"])
      .default("importance")
      .describe("The estimate that the iteration starts from; the truth makes it a yardstick"),
    iterations: count.optional().describe("Stop after this many steps; by default at the fixed point"),
    size: z
      .enum(["effective", "nominal"])
      .default("effective")
      .describe("What a chain's draws count for against the normal's"),
  }),
  needs: ["posteriorDraws", "logDensity"],
  needsFor: (options) => [...fitNeeds(options), ...(options.start === "truth" ? ["truth" as const] : [])],
  budget: shareWithAveraged,
  run(context, options) {
    const { target, rng, truth } = context;
    const { normal, draws, logRatios } = approximationFrom(context, options);
    const logDensity = freeDensity(target.logDensity, bijectionFor(target, options.coordinates));
    const size = options.draws ?? logRatios.length;
    const proposed = options.shareDraws
      ? fittedSample(context, options, size)
      : weightedSample(logDensity, normal, rng, size);
    const starts = {
      importance: () => undefined,
      laplace: () => laplaceValue(context, options).logZ,
      truth: () => trueLogZ(truth),
    };
    const { iterations, ...logZ } = optimalBridge(logRatios, proposed.logRatios, draws, {
      ...options,
      start: starts[options.start](),
    });
    return { logZ, diagnostics: { iterations } };
  },
});

function trueLogZ({ logZ }: Truths): number {
  if (typeof logZ?.value !== "number") throw new Failure("error", "This target has no true log Z to start from.");
  return logZ.value;
}
