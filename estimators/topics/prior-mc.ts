import { z } from "zod";
import { logMeanExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { Document } from "../../targets/topics/capabilities.ts";
import { drawProportions } from "../../targets/topics/model.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { Assignments } from "./assignments.ts";
import { logLikelihoodOfProportions } from "./densities.ts";
import { byRatio, CITATION, eachDocument } from "./each-document.ts";
import { EXAMPLE_TARGET } from "./example.ts";

/** Unlike `prior-mc`, it averages within each document before it multiplies. */
export const topicPriorMonteCarlo = defineEstimator({
  id: "topic-prior-mc",
  summary: "A document's mean likelihood over draws from the prior, also called the empirical likelihood method",
  citation: CITATION,
  options: z.strictObject({
    draws: ownDrawsOption,
    over: z
      .enum(["proportions", "assignments"])
      .default("proportions")
      .describe("What is drawn: the topic proportions (equation 12), or every token's topic (equation 10)"),
  }),
  needs: ["heldOutDocuments"],
  example: { target: EXAMPLE_TARGET },
  budget: (evaluations) => ({ options: { draws: evaluations } }),
  run({ target, rng, sampleSize }, { draws = sampleSize, over }) {
    const likelihoods = over === "proportions" ? overProportions : overAssignments;
    const ofWhole = (document: Document, stream: Random): number =>
      logMeanExp(new Float64Array(draws).map(likelihoods(document, stream)));
    return eachDocument(target.heldOutDocuments, rng, byRatio(ofWhole));
  },
});

function overProportions(document: Document, rng: Random): () => number {
  const logLikelihood = logLikelihoodOfProportions(document);
  return () => logLikelihood(drawProportions(document.concentrations, rng));
}

function overAssignments(document: Document, rng: Random): () => number {
  const state = new Assignments(document);
  return () => {
    state.clear();
    state.fillFromPrior(rng);
    return state.logLikelihood();
  };
}
