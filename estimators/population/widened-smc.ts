import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { checkPopulation } from "./options.ts";
import { pmcBudget, pmcOptions, runPmc } from "./pmc.ts";
import { iterationsOf } from "./sizes.ts";
import { startNeeds } from "./start.ts";

/** The stages share the iterations equally, with any left over going to the target. Only those make the estimate. */
export const widenedSmc = defineEstimator({
  id: "widened-smc",
  summary: "smc-move through ever narrower copies of a mixture target, in place of powers of a likelihood",
  citation: "Elvira, Martino, Luengo and Bugallo (2017), Signal Processing 131, section 5.3",
  options: pmcOptions.extend({
    metropolisStep: pmcOptions.shape.metropolisStep
      .unwrap()
      .default(true)
      .describe("Give each resampled centre one Metropolis step"),
    widenings: z
      .array(positive)
      .default([2, 1.5, 1.125])
      .describe("For each stage before the target itself, the factor on its components' standard deviations"),
  }),
  needs: ["logDensity", "widenedDensity"],
  needsFor: startNeeds,
  example: {
    target: { use: "gaussian-mixture", components: [-0.4, 0.4].map((mean) => ({ mean, covariance: 0.1 })) },
  },
  check: checkPopulation,
  budget: pmcBudget,
  run(context, { widenings, ...options }) {
    const { logDensity, widenedDensity } = context.target;
    const iterations = iterationsOf(options, context.sampleSize);
    const length = Math.floor(iterations / (widenings.length + 1));
    if (length === 0) throw new OptionError(["widenings"], `${iterations} iterations are too few for these stages.`);
    const stages = widenings.map(widenedDensity);
    const warmUp = Math.max(options.warmUp, length * stages.length);
    return runPmc(context, { ...options, warmUp }, (at) => stages[Math.floor((at - 1) / length)] ?? logDensity);
  },
});
