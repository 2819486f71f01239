import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { logSumExp } from "../../numerics/log-space.ts";
import { Random } from "../../numerics/random/random.ts";
import { logGamma } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { SEED, scratchFolder, targetOf } from "../../runner/experiments.fixture.ts";
import { drawDocument, drawProportions } from "./model.ts";
import { enumerated, given, TOPICS, WORDS } from "./tiny.fixture.ts";

const truthOf = async (entry) => (await targetOf(entry)).truth();
const documentsOf = async (entry) => (await targetOf(entry)).heldOutDocuments.documents();

afterEach(() => vi.unstubAllEnvs());

describe("the exact recursion", () => {
  test("gives each document's probability, their product and a completion", async () => {
    const { logZ, logProbability } = await truthOf(given({ documents: [WORDS, WORDS.slice(0, 3)] }));
    expect(logProbability.value[0]).toBeCloseTo(-9.89701117346874, 12);
    expect(logProbability.value[1]).toBeCloseTo(-4.7265730465626685, 12);
    expect(logZ.value).toBeCloseTo(-9.89701117346874 - 4.7265730465626685, 12);
    expect((await truthOf(given({ completion: true }))).logZ.value).toBeCloseTo(-5.170438126906072, 12);
  });

  test.each([2, 3, 4, 6])("matches the sum over all assignments of %i topics", async (size) => {
    const rng = new Random(`${SEED}`);
    const topics = Array.from({ length: size }, () => [...drawProportions(new Float64Array(4).fill(1), rng)]);
    const concentrations = topics.map(() => rng.exponential());
    const { logZ } = await truthOf(given({ topics, concentrations }));
    expect(logZ.value).toBeCloseTo(enumerated(WORDS, topics, concentrations), 11);
  });

  test("matches a beta-binomial sum on a document whose probability underflows", async () => {
    const [length, a, b] = [1500, 0.4, 2];
    const logRising = (x, k) => logGamma(x + k) - logGamma(x);
    const terms = Float64Array.from({ length: length + 1 }, (_, k) => {
      const logChoose = logRising(length - k + 1, k) - logGamma(k + 1);
      const logPrior = logRising(a, k) + logRising(b, length - k) - logRising(a + b, length);
      return logChoose + logPrior + k * Math.log(0.1) + (length - k) * Math.log(0.05);
    });
    const entry = given({ topics: [TOPICS[2], TOPICS[1]], concentrations: [a, b], documents: [Array(length).fill(0)] });
    expect((await truthOf(entry)).logZ.value).toBeCloseTo(logSumExp(terms), 7);
  });

  test("is left out where its table would be too large", async () => {
    expect(await truthOf(given({ mostCounts: 3 * 28 }))).toHaveProperty("logZ");
    expect(await truthOf(given({ mostCounts: 3 * 28 - 1 }))).toEqual({});
  });
});

test("simulated documents are as frequent as their probabilities say", () => {
  const rng = new Random(`${SEED}`);
  const topics = { rows: 3, columns: 4, values: Float64Array.from(TOPICS.flat()) };
  const model = { topics, concentrations: Float64Array.of(0.3, 0.2, 0.1) };
  const draws = Array.from({ length: 10_000 }, () => drawDocument(model, 2, rng).join());
  for (const words of [
    [0, 0],
    [3, 0],
    [1, 2],
  ]) {
    const expected = draws.length * Math.exp(enumerated(words));
    const found = draws.filter((each) => each === words.join()).length;
    expect(Math.abs(found - expected)).toBeLessThan(4.5 * Math.sqrt(expected));
  }
});

test("proportions survive concentrations under which every gamma underflows", () => {
  expect(sum(drawProportions(new Float64Array(3).fill(1e-6), new Random(`${SEED}`)))).toBeCloseTo(1, 9);
});

test("a perturbation moves along a line, and keeps the topics' sums and the total concentration", async () => {
  const at = async (share) =>
    (await documentsOf(given({ documents: [[0, 1, 2, 3]], perturb: { topics: share, base: share } })))[0];
  const [half, whole] = [await at(0.5), await at(1)];
  expect(half.likelihoods.values[0]).toBeCloseTo((0.7 + whole.likelihoods.values[0]) / 2, 12);
  expect(half.concentrations[0]).toBeCloseTo((0.3 + whole.concentrations[0]) / 2, 12);
  expect(whole.likelihoods.values[0]).not.toBe(0.7);
  expect(whole.concentrations[0]).not.toBe(0.3);
  expect(sum(half.likelihoods.values)).toBeCloseTo(3, 12);
  expect(sum(half.concentrations)).toBeCloseTo(0.6, 12);
});

describe("a corpus in a file", () => {
  const stored = (rows, test = 1) => {
    const file = join(scratchFolder(), "corpus.csv");
    writeFileSync(file, ["test,counts", ...rows].join("\n"));
    return { use: "lda", corpus: { file }, model: { train: { topics: 2, sweeps: 5 } }, documents: { test } };
  };

  test("gives its test documents, with their repeated words", async () => {
    const entry = { ...stored(["0,0 1", "1,0:2 1 2 3:2"]), model: given().model };
    expect((await truthOf(entry)).logZ.value).toBeCloseTo(enumerated(WORDS), 12);
  });

  test("is trained on only when needed, and the model and the truth are then kept on disk", async () => {
    const cache = scratchFolder();
    vi.stubEnv("EVIDENCE_BENCH_CACHE", cache);
    const entry = stored(["0,0:3 1", "0,2 3:4", "1,0 4"]);
    const target = await targetOf(entry);
    expect(readdirSync(cache)).toHaveLength(0);
    expect(target.truth().logZ.value).toBeGreaterThan(-Infinity);
    expect(readdirSync(cache)).toHaveLength(2);
    expect((await documentsOf(entry))[0].likelihoods).toEqual(target.heldOutDocuments.documents()[0].likelihoods);
    expect(await truthOf(stored(["0,0:3 1:9", "0,2 3:4", "1,0 4"]))).not.toEqual(target.truth());
  });

  test.each([
    [["0,0 1", "1,2:x"], 1, /Row 2 .* "2:x"/],
    [["0,0 1", "1,2"], 2, /has 1 test documents/],
    [["1,0 1", "1,2"], 1, /training documents/],
  ])("is refused if it is %j", async (rows, size, message) => {
    await expect(targetOf(stored(rows, size))).rejects.toThrow(message);
  });
});

test.each([
  [{ documents: [[0, 4]] }, /has word 4/],
  [{ topics: [TOPICS[0], [0.5, 0.5]], concentrations: 1 }, /Expected 4 words/],
  [{ topics: [TOPICS[0], [0.5, 0.5, 0.5, 0.5]], concentrations: 1 }, /sum to 2/],
  [{ concentrations: [1, 1] }, /list of 3/],
])("refuses %j", async (settings, message) => {
  await expect(targetOf(given(settings))).rejects.toThrow(message);
});
