import { z } from "zod";
import { atOption } from "../../errors/option-error.ts";
import { gatherColumns, transpose } from "../../numerics/linear-algebra/matrix.ts";
import { logarithms } from "../../numerics/log-space.ts";
import { maximum, sum } from "../../numerics/statistics/moments.ts";
import { defineTarget, exactly, type Truths } from "../contract.ts";
import { once } from "../once.ts";
import type { Document } from "./capabilities.ts";
import { corpusOption, readCorpus } from "./corpus.ts";
import { countVectors, numberOfCountVectors } from "./count-vectors.ts";
import { documentsOption, planDocuments } from "./documents-option.ts";
import { exactLogProbability } from "./exact-probability.ts";
import { perturbed } from "./model.ts";
import { modelOption, planGivenModel, planTrainedModel } from "./model-option.ts";

const share = z.number().min(0).max(1).default(0);

const perturbation = z.strictObject({
  topics: share.describe("The share of each topic that a random one replaces"),
  base: share.describe("The share of the prior's mean that a random one replaces"),
  seed: z.int().default(1).describe("Chooses the random ones"),
});

/** It offers no `logDensity`: Z is a sum over the topics of the tokens, and is estimated a document at a time. */
export const lda = defineTarget({
  id: "lda",
  summary: "Held-out documents under a topic model, given or trained, with an exact truth if the topics are few",
  citation: "Wallach, Murray, Salakhutdinov and Mimno (2009), ICML",
  options: z.strictObject({
    model: modelOption.describe("Where the parameters come from"),
    corpus: corpusOption.optional().describe("Documents to train on and to hold out"),
    documents: documentsOption.describe("The documents whose probability is Z"),
    completion: z.boolean().default(false).describe("Z is the probability of the second halves, given the first"),
    perturb: perturbation.optional().describe("Score the documents under a damaged copy of the model"),
    mostCounts: z
      .int()
      .min(0)
      .max(1e8)
      .default(2e6)
      .describe("The most topic counts that the truth may tabulate: the topics times the ways to share a document"),
  }),
  examples: [
    {
      model: { train: { topics: 3, sweeps: 10 } },
      corpus: { simulate: { training: 20, length: 12, vocabulary: 30, topics: 3 } },
      documents: { test: 2 },
    },
  ],
  build({ completion, perturb, mostCounts, ...sources }, context) {
    const { corpus: source } = sources;
    const corpus = source && atOption(["corpus"], () => readCorpus(source, context));
    const model =
      "given" in sources.model
        ? planGivenModel(sources.model.given)
        : planTrainedModel(sources.model.train, corpus, source, context);
    const { lengths, words } = atOption(["documents"], () => planDocuments(sources.documents, model, corpus, context));
    // A method's state is the topics of one document.
    const [dimension, allTokens] = [maximum(lengths), sum(lengths)];

    const documents = once((): Document[] => {
      const { topics, concentrations } = perturb
        ? perturbed(model.parameters(), perturb, context.dataStream(["perturbation", perturb.seed], false))
        : model.parameters();
      return words().map((tokens) => {
        const likelihoods = transpose(gatherColumns(topics, tokens));
        return {
          likelihoods,
          logLikelihoods: { ...likelihoods, values: logarithms(likelihoods.values) },
          concentrations,
          known: completion ? Math.floor(tokens.length / 2) : 0,
          charge: (visited) => {
            context.meter.densities += visited / allTokens;
          },
        };
      });
    });
    const truth = (): Truths => {
      if (model.topics * numberOfCountVectors(dimension, model.topics) > mostCounts) return {};
      const logProbability = context.cached(["document probabilities", sources, completion, perturb ?? null], () => {
        const vectors = countVectors(dimension, model.topics);
        return Float64Array.from(documents(), (document) => exactLogProbability(document, vectors));
      });
      return exactly({ logZ: sum(logProbability), logProbability });
    };
    const heldOut = { vocabulary: model.vocabulary, documents };
    return { dimension, heldOutDocuments: heldOut, documentCompletion: completion ? heldOut : undefined, truth };
  },
});
