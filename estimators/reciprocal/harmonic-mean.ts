import { z } from "zod";
import { times } from "../../numerics/linear-algebra/vector.ts";
import { defineEstimator } from "../contract.ts";
import { logMean, reciprocal } from "../log-mean.ts";
import { traceOption } from "../trace.ts";
import { running } from "./running.ts";

export const harmonicMean = defineEstimator({
  id: "harmonic-mean",
  summary: "The harmonic mean of the likelihood over posterior draws; usually far too high",
  citation: "Newton and Raftery (1994), Journal of the Royal Statistical Society B 56",
  options: z.strictObject({ trace: traceOption }),
  needs: ["posteriorLikelihoods"],
  limit: "Above log Z at any practical size, unless the prior says more than the data; its variance is infinite",
  run: ({ draws }, { trace }) => ({
    logZ: running(draws, trace, (sample) => reciprocal(logMean(times(sample.logLikelihood, -1), sample))),
  }),
});
