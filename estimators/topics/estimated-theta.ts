import { z } from "zod";
import { logMeanExp } from "../../numerics/log-space.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { countFromZero } from "../../targets/definition.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { Assignments } from "./assignments.ts";
import { logLikelihoodOfProportions } from "./densities.ts";
import { CITATION, eachDocument } from "./each-document.ts";
import { EXAMPLE_TARGET } from "./example.ts";

/** Section 5.1. */
export const estimatedTheta = defineEstimator({
  id: "estimated-theta",
  summary: "Document completion with the topic proportions held at estimates from the first half",
  citation: CITATION,
  options: z.strictObject({
    draws: ownDrawsOption,
    warmUp: countFromZero.default(500).describe("Sweeps of the first half to discard"),
  }),
  needs: ["documentCompletion"],
  limit: "The probability if the second half taught nothing about the proportions, which may be higher or lower",
  example: { target: { ...EXAMPLE_TARGET, completion: true } },
  budget: (evaluations, { warmUp }) => ({ options: { draws: Math.max(1, Math.floor(evaluations - warmUp / 2)) } }),
  run: ({ target, rng, sampleSize }, { draws = sampleSize, warmUp }) =>
    eachDocument(target.documentCompletion, rng, (document, stream) => {
      const { known, concentrations } = document;
      const state = Assignments.warmedUp(document, known, warmUp, stream);
      const logLikelihood = logLikelihoodOfProportions(document);
      const total = known + sum(concentrations);
      const logLikelihoods = new Float64Array(draws).map(() => {
        state.sweep(stream);
        return logLikelihood(state.counts.map((tokens, topic) => (tokens + concentrations[topic]) / total));
      });
      return logMeanExp(logLikelihoods);
    }),
});
