import { z } from "zod";
import { InputError } from "../../errors/input-error.ts";
import { atOption } from "../../errors/option-error.ts";
import type { Table } from "../../inputs/table.ts";
import type { Random } from "../../numerics/random/random.ts";
import { shuffle } from "../../numerics/random/shuffle.ts";
import type { TargetContext } from "../contract.ts";
import { simulatedData } from "../data-source.ts";
import { count, positive } from "../definition.ts";
import { once } from "../once.ts";
import { brownPassages } from "./brown.ts";
import { drawDocument, drawTopics } from "./model.ts";

/** Documents are lists of words, which are numbered from 0. */
export interface Corpus {
  readonly vocabulary: number;
  readonly trainingSize: number;
  readonly testSize: number;
  training(): readonly Int32Array[];
  test(): readonly Int32Array[];
}

const MOST_WORDS = 1_000_000;

export const topicCount = count.min(2).max(5000);

const simulation = z.strictObject({
  training: count.default(500).describe("Documents to train on"),
  test: count.default(50).describe("Documents to hold out"),
  length: count.max(MOST_WORDS).default(60).describe("Tokens a document"),
  vocabulary: count.min(2).max(MOST_WORDS).default(1000).describe("Different words"),
  topics: topicCount.default(20).describe("Topics of the model that writes the documents"),
  wordConcentration: positive.default(0.05).describe("Of the Dirichlet distribution of a topic, for each word"),
  topicConcentration: positive.default(0.1).describe("Of that of a document's proportions, for each topic"),
  seed: simulatedData.seed,
});

export const corpusOption = z.union([
  z.strictObject({
    file: z.string().min(1).describe("A table with `counts`, such as `0 7:2 31`, and `test`, which is 1 if held out"),
  }),
  z.strictObject({ simulate: simulation.describe("Documents from a random topic model") }),
  z.strictObject({
    brown: z
      .strictObject({ length: count.max(500).default(230).describe("Tokens a passage") })
      .describe("Passages of the Brown corpus of American English, which comes with the package"),
  }),
]);

export function readCorpus(option: z.output<typeof corpusOption>, context: TargetContext): Corpus {
  if ("simulate" in option) return simulatedCorpus(option.simulate, context.dataStream(option, false));
  if ("brown" in option) return corpusOf(brownPassages(option.brown.length));
  return atOption(["file"], () => storedCorpus(context.table(option.file), context.dataStream("token order", false)));
}

function simulatedCorpus(settings: z.output<typeof simulation>, rng: Random): Corpus {
  const { vocabulary, topics, length } = settings;
  const model = once(() => ({
    topics: drawTopics(topics, vocabulary, settings.wordConcentration, rng.fork("topics")),
    concentrations: new Float64Array(topics).fill(settings.topicConcentration),
  }));
  const part = (name: "training" | "test") => (): Int32Array[] => {
    const stream = rng.fork(name);
    return Array.from({ length: settings[name] }, () => drawDocument(model(), length, stream));
  };
  return {
    vocabulary,
    trainingSize: settings.training,
    testSize: settings.test,
    training: part("training"),
    test: part("test"),
  };
}

/** A bag of words lists equal words together, which would make its two halves unlike. So the tokens are shuffled. */
function storedCorpus(table: Table, rng: Random): Corpus {
  const isTest = table.indicator("test");
  const documents = table.labels("counts").map((bag, index) => shuffle(tokensOf(bag, index + 1), rng));
  const [training, test] = [0, 1].map((flag) => documents.filter((_, index) => isTest[index] === flag));
  const highest = documents.reduce((most, words) => words.reduce((a, b) => Math.max(a, b), most), 0);
  return corpusOf({ vocabulary: highest + 1, training, test });
}

function corpusOf({ vocabulary, training, test }: ReturnType<typeof brownPassages>): Corpus {
  return {
    vocabulary,
    trainingSize: training.length,
    testSize: test.length,
    training: () => training,
    test: () => test,
  };
}

function tokensOf(bag: string, row: number): Int32Array {
  const tokens: number[] = [];
  for (const entry of bag.trim().split(/\s+/)) {
    const [, word, copies = "1"] = /^(\d{1,6})(?::([1-9]\d{0,5}))?$/.exec(entry) ?? [];
    if (word === undefined) {
      throw new InputError(
        `Row ${row} of column "counts" has "${entry}". Expected WORD or WORD:COUNT, in whole numbers under a million.`,
      );
    }
    for (let copy = 0; copy < Number(copies); copy++) tokens.push(Number(word));
  }
  return Int32Array.from(tokens);
}
