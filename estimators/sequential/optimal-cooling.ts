import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { rowByRow } from "../../numerics/density.ts";
import { maximise } from "../../numerics/optimisation/bfgs.ts";
import { bisect } from "../../numerics/optimisation/bisection.ts";
import { positions } from "../../numerics/spans.ts";
import { minimum, sum } from "../../numerics/statistics/moments.ts";
import { intervalsOption, temperaturesFrom } from "../../samplers/sequential/schedule.ts";
import { defineStage } from "../../samplers/stage.ts";
import { count } from "../../targets/definition.ts";
import { type LogNormaliser, NORMAL_FIT, NORMAL_PATH_NEEDS, normalFitOption, normalPath } from "./normal-path.ts";
import { divergences } from "./predicted-variance.ts";

export const optimalOptions = z
  .strictObject({
    use: z.literal("optimal"),
    intervals: intervalsOption,
    family: z
      .enum(["exponential", "free"])
      .default("exponential")
      .describe("Whether only the rate of an exponential schedule is chosen, or every temperature"),
    fit: normalFitOption.default("moments").describe(NORMAL_FIT),
  })
  .describe("The least predicted variance of log Z");

/** Nguyen (2014), equation 2.32. */
export const optimalCooling = defineStage({
  id: "optimal-cooling",
  per: "cell",
  options: optimalOptions.extend({ budget: count.optional() }),
  needs: NORMAL_PATH_NEEDS,
  run({ shared }, { intervals, family, fit, budget }): { temperatures: number[]; evaluations: number } {
    const { logNormaliser: path, evaluations } = shared(normalPath, { fit, budget });
    const exponential = temperaturesFrom({ use: "exponential", intervals, rate: bestRate(path, intervals) });
    const temperatures = family === "free" && intervals > 1 ? bestTemperatures(path, exponential) : exponential;
    return { temperatures, evaluations };
  },
});

/** A lower rate would put the last temperatures closer to 1 than a double can tell. */
const RATES = positions(121, -20);

export function bestRate(path: LogNormaliser, intervals: number): number {
  const variance = (rate: number): number =>
    sum(divergences(path, temperaturesFrom({ use: "exponential", intervals, rate })));
  const coarse = RATES.map(variance);
  const least = minimum(coarse);
  if (!(least < Infinity)) throw new Failure("not-finite", "No schedule this short has a finite predicted variance.");
  const near = RATES[coarse.indexOf(least)];
  const refined = bisect((rate) => variance(rate + 1e-4) - variance(rate - 1e-4), near - 1, near + 1);
  return variance(refined) < least ? refined : near;
}

/** Searches over the logs of the steps, relative to the last. */
export function bestTemperatures(path: LogNormaliser, start: readonly number[]): number[] {
  const temperaturesAt = (logSteps: Float64Array): number[] => {
    const reached = [0];
    for (const logStep of [...logSteps, 0]) reached.push(reached[reached.length - 1] + Math.exp(logStep));
    return reached.map((total) => total / reached[reached.length - 1]);
  };
  const logDensity = rowByRow((logSteps) => -Math.log(sum(divergences(path, temperaturesAt(logSteps)))));
  const logSteps = start.slice(1).map((to, step) => Math.log(to - start[step]));
  const relative = Float64Array.from(logSteps.slice(0, -1), (logStep) => logStep - logSteps[logSteps.length - 1]);
  return temperaturesAt(maximise({ logDensity }, relative).point);
}
