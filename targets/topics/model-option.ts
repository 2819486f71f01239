import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { TargetContext } from "../contract.ts";
import { perCoordinate, positive, spread } from "../definition.ts";
import { once } from "../once.ts";
import type { Corpus } from "./corpus.ts";
import type { TopicModel } from "./model.ts";
import { train, trainingOptions } from "./training.ts";

const givenModel = z.strictObject({
  topics: z.array(z.array(positive).min(2)).min(2).describe("For each topic, the probability of every word"),
  concentrations: perCoordinate(positive).describe("Of the Dirichlet prior on a document's topic proportions"),
});

export const modelOption = z.union([
  z.strictObject({ given: givenModel.describe("The parameters themselves") }),
  z.strictObject({ train: trainingOptions.describe("Fit them to the corpus, by collapsed Gibbs sampling") }),
]);

/** A model whose size is known before it is trained. */
export interface PlannedModel {
  readonly topics: number;
  readonly vocabulary: number;
  parameters(): TopicModel;
}

/** How far from 1 the typed probabilities of a topic may sum. */
const ROUNDING = 1e-6;

export function planGivenModel({ topics, concentrations }: z.output<typeof givenModel>): PlannedModel {
  const vocabulary = topics[0].length;
  for (const [index, topic] of topics.entries()) {
    const path = ["model", "given", "topics", index];
    if (topic.length !== vocabulary)
      throw new OptionError(path, `Expected ${vocabulary} words, as in the first topic.`);
    if (Math.abs(sum(topic) - 1) > ROUNDING) throw new OptionError(path, `These sum to ${sum(topic)}, not to 1.`);
  }
  const model = {
    topics: fromRows(topics),
    concentrations: spread(concentrations, topics.length, "model", "given", "concentrations"),
  };
  return { topics: topics.length, vocabulary, parameters: () => model };
}

/** `source` is whatever, beside the files read, decides the corpus. */
export function planTrainedModel(
  settings: z.output<typeof trainingOptions>,
  corpus: Corpus | undefined,
  source: unknown,
  context: TargetContext,
): PlannedModel {
  if (!corpus?.trainingSize) throw new OptionError(["model", "train"], "This needs a corpus with training documents.");
  const [{ topics }, { vocabulary }] = [settings, corpus];
  const parameters = once(() => {
    const stored = context.cached(["topic model", settings, source], () => {
      const model = train(corpus.training(), vocabulary, settings, context.dataStream(["training", settings], false));
      return concatenate([model.concentrations, model.topics.values]);
    });
    return {
      concentrations: stored.subarray(0, topics),
      topics: { rows: topics, columns: vocabulary, values: stored.subarray(topics) },
    };
  });
  return { topics, vocabulary, parameters };
}
