import { describe, expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { measuresOf, runHere, SEED, targetOf } from "../../runner/experiments.fixture.ts";
import { enumerated, given, TOPICS, WORDS } from "../../targets/topics/tiny.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { topicsEstimators } from "./catalogue.ts";
import { tokenProposals } from "./pseudocounts.ts";

const WHOLE = enumerated(WORDS);
const COMPLETION = WHOLE - enumerated(WORDS.slice(0, 3));
const FIVE_STEPS = { schedule: { use: "linear", intervals: 5 }, particles: 1 };

/** Independent estimates of one document's log probability, from as many copies of it. */
async function estimates(id, options, runs, { words = WORDS, ...settings } = {}) {
  const target = await targetOf(given({ documents: [words], ...settings }));
  const heldOut = { documents: () => Array(runs).fill(target.heldOutDocuments.documents()[0]) };
  const definition = topicsEstimators.find((each) => each.id === id);
  const context = { target: { heldOutDocuments: heldOut, documentCompletion: heldOut }, rng: new Random(`${SEED}`) };
  return runOn(definition, context, options).logProbability;
}

/** The mean of the estimated probability over exp(expected) is 1, and is known well enough for that to say something. */
function expectMean(logEstimates, expected, precision) {
  const ratios = logEstimates.map((value) => Math.exp(value - expected));
  const error = Math.sqrt(variance(ratios) / ratios.length);
  expect(Math.abs(mean(ratios) - 1)).toBeLessThan(4.5 * error);
  expect(error).toBeLessThan(precision);
}

describe("on six tokens", () => {
  test.each([
    ["chib-style", { draws: 5, warmUp: 3 }, 20_000, 0.06],
    ["chib-style", { draws: 5, warmUp: 3, at: "draw" }, 10_000, 0.06],
    ["topic-annealed-is", FIVE_STEPS, 10_000, 0.03],
    ["left-to-right", { particles: 1 }, 5000, 0.03],
    ["topic-prior-mc", { draws: 500 }, 50, 0.02],
  ])("%s with %j is unbiased", async (id, options, runs, precision) => {
    expectMean(await estimates(id, options, runs), WHOLE, precision);
  });

  test.each([
    ["topic-annealed-is", { ...FIVE_STEPS, warmUp: 10 }, 5000],
    ["chib-style", { draws: 2000 }, 30],
    ["topic-prior-mc", { draws: 1000 }, 30],
  ])("%s completes the document", async (id, options, runs) => {
    expectMean(await estimates(id, options, runs, { completion: true }), COMPLETION, 0.03);
  });

  // These limits come from carrying the exact distribution of a particle through all 729 states.
  test.each([
    ["left-to-right", { particles: 2000 }, false, -9.780749018998693],
    ["left-to-right", { particles: 2000, refresh: false }, false, -9.706194951820171],
    ["estimated-theta", { draws: 2000 }, true, -4.999563981581845],
  ])("%s with %j tends to a limit that is not the truth", async (id, options, completion, limit) => {
    expectMean(await estimates(id, options, 30, { completion }), limit, 0.01);
  });

  test("a short harmonic mean is several times too high", async () => {
    const logEstimates = await estimates("topic-harmonic-mean", { draws: 5, warmUp: 5 }, 2000);
    expect(mean(logEstimates.map((value) => Math.exp(value - WHOLE)))).toBeGreaterThan(5);
  });
});

test("the Chib-style estimator is unbiased with a chain of two, where the order of each sweep matters most", async () => {
  const words = [0, 3, 1];
  expectMean(await estimates("chib-style", { draws: 2, warmUp: 0 }, 20_000, { words }), enumerated(words), 0.015);
});

// The relative variance of one weight is a sum over all 27 states. On six tokens it reaches 650, in a tail that a short
// test would miss.
test.each([
  ["topic-prior-mc", { over: "assignments" }, 4.906],
  ["is-token-proposal", {}, 5.038],
  ["is-iterated-pseudocounts", {}, 2.286],
])("%s with %j is unbiased, with the variance that its proposal implies", async (id, options, relativeVariance) => {
  const [words, draws, runs] = [[0, 3, 1], 500, 200];
  const logEstimates = await estimates(id, { draws, ...options }, runs, { words });
  const ratios = logEstimates.map((value) => Math.exp(value - enumerated(words)));
  const expected = relativeVariance / draws;
  expect(Math.abs(mean(ratios) - 1)).toBeLessThan(4.5 * Math.sqrt(expected / runs));
  expect(Math.abs(Math.log(variance(ratios) / expected))).toBeLessThan(4.5 * Math.sqrt(2 / (runs - 1)));
});

test.each(["left-to-right", "chib-style", "is-token-proposal"])("%s is exact on one token", async (id) => {
  const [estimate] = await estimates(id, {}, 1, { words: [1] });
  expect(estimate).toBeCloseTo(Math.log((0.3 * 0.2 + 0.2 * 0.6 + 0.1 * 0.1) / 0.6), 11);
});

test.each([
  ["topic-prior-mc", { draws: 3, over: "assignments" }],
  ["topic-annealed-is", FIVE_STEPS],
  ["topic-harmonic-mean", { draws: 3 }],
  ["left-to-right", { particles: 3 }],
])("%s is exact when the topics are identical, whole or as a completion", async (id, options) => {
  const topics = [TOPICS[0], TOPICS[0], TOPICS[0]];
  const [whole] = await estimates(id, options, 1, { topics });
  const [rest] = await estimates(id, options, 1, { topics, completion: true });
  expect(rest).toBeCloseTo(Math.log(0.7 * 0.05 * 0.05), 11);
  expect(whole - rest).toBeCloseTo(Math.log(0.7 * 0.2 * 0.05), 11);
});

test("an iteration adds the other tokens' proposals to the concentrations", async () => {
  const [document] = (await targetOf(given({ documents: [[0, 3]] }))).heldOutDocuments.documents();
  const other = [0.015, 0.01, 0.07].map((weight) => weight / 0.095);
  const weights = [0.7 * (0.3 + other[0]), 0.05 * (0.2 + other[1]), 0.1 * (0.1 + other[2])];
  expect(tokenProposals(document, 1).values[0]).toBeCloseTo(weights[0] / (3 * mean(weights)), 12);
});

test("a pass over all the documents costs one evaluation", async () => {
  const variants = await measuresOf({
    repetitions: 1,
    target: given({ documents: [WORDS, [0, 1]] }),
    estimators: [
      { use: "topic-prior-mc", draws: 10 },
      { use: "left-to-right", particles: 8 },
    ],
  });
  expect(variants[0].totalCost.evaluations).toBeCloseTo(10, 9);
  expect(variants[1].totalCost.evaluations).toBeCloseTo((8 * (21 + 3)) / 8, 9);
});

test("estimated-theta is refused unless the target is a completion", async () => {
  await expect(runHere({ target: given(), estimators: ["estimated-theta"] })).rejects.toThrow(/documentCompletion/);
});
