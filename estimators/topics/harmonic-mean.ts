import { z } from "zod";
import { logMeanExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { countFromZero } from "../../targets/definition.ts";
import type { Document } from "../../targets/topics/capabilities.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { Assignments } from "./assignments.ts";
import { byRatio, CITATION, eachDocument } from "./each-document.ts";
import { EXAMPLE_TARGET } from "./example.ts";

/** Equation 15. */
export const topicHarmonicMean = defineEstimator({
  id: "topic-harmonic-mean",
  summary: "The harmonic mean of a document's likelihood over a Gibbs chain of its topics; far too high in practice",
  citation: CITATION,
  options: z.strictObject({
    draws: ownDrawsOption,
    warmUp: countFromZero.optional().describe("Sweeps to discard; by default as many as the draws"),
  }),
  needs: ["heldOutDocuments"],
  example: { target: EXAMPLE_TARGET },
  budget: (evaluations, { warmUp = Math.floor(evaluations / 2) }) => ({
    options: { draws: Math.max(1, evaluations - warmUp) },
  }),
  run({ target, rng, sampleSize }, { draws = sampleSize, warmUp = draws }) {
    const ofWhole = (document: Document, stream: Random): number => {
      const state = Assignments.warmedUp(document, document.likelihoods.rows, warmUp, stream);
      const logReciprocals = new Float64Array(draws).map(() => {
        state.sweep(stream);
        return -state.logLikelihood();
      });
      return -logMeanExp(logReciprocals);
    };
    return eachDocument(target.heldOutDocuments, rng, byRatio(ofWhole));
  },
});
