import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import type { TargetContext } from "../contract.ts";
import { simulatedData } from "../data-source.ts";
import { count } from "../definition.ts";
import type { Corpus } from "./corpus.ts";
import { drawDocument } from "./model.ts";
import type { PlannedModel } from "./model-option.ts";

const simulation = z.strictObject({
  count: count.describe("How many documents. A larger set begins with the smaller one"),
  length: count.max(1_000_000).describe("Tokens a document"),
  seed: simulatedData.seed,
});

export const documentsOption = z.union([
  z.strictObject({
    given: z
      .array(z.array(z.int().min(0)).min(1))
      .min(1)
      .describe("Lists of words, numbered from 0"),
  }),
  z.strictObject({ test: count.describe("The first so many of the corpus's test documents") }),
  z.strictObject({ simulate: simulation.describe("Documents that the model writes, before any perturbation") }),
]);

export interface PlannedDocuments {
  readonly lengths: readonly number[];
  /** It may train the model. */
  words(): readonly Int32Array[];
}

export function planDocuments(
  option: z.output<typeof documentsOption>,
  model: PlannedModel,
  corpus: Corpus | undefined,
  context: TargetContext,
): PlannedDocuments {
  if ("simulate" in option) {
    const { count: size, length, seed } = option.simulate;
    const rng = context.dataStream(["documents", length, seed], false);
    const lengths = new Array<number>(size).fill(length);
    return {
      lengths,
      words: () => lengths.map((_, index) => drawDocument(model.parameters(), length, rng.fork(index))),
    };
  }
  const documents = "given" in option ? option.given : testSet(option.test, corpus);
  for (const [index, words] of documents.entries()) {
    const unknown = words.find((word) => word >= model.vocabulary);
    if (unknown === undefined) continue;
    const last = model.vocabulary - 1;
    throw new OptionError([], `Document ${index + 1} has word ${unknown}, but the model's run from 0 to ${last}.`);
  }
  return {
    lengths: documents.map(({ length }) => length),
    words: () => documents.map((each) => Int32Array.from(each)),
  };
}

function testSet(size: number, corpus: Corpus | undefined): number[][] {
  if (!corpus) throw new OptionError(["test"], "This needs a corpus.");
  if (size > corpus.testSize) throw new OptionError(["test"], `The corpus has ${corpus.testSize} test documents.`);
  return corpus
    .test()
    .slice(0, size)
    .map((words) => Array.from(words));
}
