import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { defineEstimator, estimatorOption, ownDrawsOption } from "../contract.ts";
import type { Estimate, Scalar } from "../estimate.ts";
import { logZOf } from "../estimate.ts";

/** An honest standard error falls with the root of the draws. One that falls by much less is too small. */
export const errorScaling = defineEstimator({
  id: "nse-scaling",
  summary: "Runs an estimator at two sizes; `scaling` is the fall in its reported error over the fall that is due",
  citation: "Chan and Grant (2015), Economics Letters 131",
  options: z.strictObject({
    estimator: estimatorOption.default({ use: "gelfand-dey" }).describe("The estimator whose error is in doubt"),
    factor: z.number().gt(1).default(2).describe("The draws of the larger run over those of the smaller"),
    draws: ownDrawsOption,
  }),
  needs: [],
  delegates: ["estimator"],
  budget: (evaluations, { factor }) => ({ options: { draws: Math.round(evaluations / (1 + 1 / factor)) } }),
  async run({ resized, sampleSize }, { estimator, factor, draws = sampleSize }) {
    const fewer = Math.ceil(draws / factor);
    const smaller = withError(await resized(estimator, fewer));
    const logZ = withError(await resized(estimator, draws));
    return { logZ, diagnostics: { scaling: smaller.stdError / logZ.stdError / Math.sqrt(draws / fewer) } };
  },
});

function withError(estimate: Estimate): Scalar & { stdError: number } {
  const { value, stdError, ...rest } = logZOf(estimate);
  if (value !== undefined && stdError !== undefined) return { value, stdError, ...rest };
  throw new Failure("error", "The estimator reports no standard error of log Z.");
}
