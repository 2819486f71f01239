import { expect, test } from "vitest";
import { fromRows, row } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { logGamma } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { SEED } from "../../runner/experiments.fixture.ts";
import { fitConcentrations } from "./concentrations.ts";
import { drawDocument } from "./model.ts";
import { train } from "./training.ts";

test("the fitted concentrations maximise the Dirichlet-multinomial likelihood", () => {
  const counts = [
    [9, 1, 0],
    [2, 5, 1],
    [0, 0, 7],
    [12, 0, 2],
    [4, 4, 0],
  ];
  const logRising = (x, k) => logGamma(x + k) - logGamma(x);
  const logLikelihood = (a) =>
    sum(counts.map((ks) => sum(ks.map((k, t) => logRising(a[t], k))) - logRising(sum(a), sum(ks))));
  const fitted = [...fitConcentrations(fromRows(counts), Float64Array.of(1, 1, 1), 500)];
  for (const [topic, value] of fitted.entries()) {
    for (const factor of [0.99, 1.01]) {
      expect(logLikelihood(fitted.with(topic, value * factor))).toBeLessThan(logLikelihood(fitted));
    }
  }
});

test("a topic that no document uses keeps a positive concentration", () => {
  expect(
    fitConcentrations(
      fromRows([
        [3, 0],
        [5, 0],
      ]),
      Float64Array.of(1, 1),
      10,
    )[1],
  ).toBeGreaterThan(0);
});

test("training recovers the topics and the unequal concentrations that wrote the corpus", () => {
  const rng = new Random(`${SEED}`);
  const topics = fromRows([
    [0.5, 0.3, 0.2, 0, 0, 0],
    [0, 0, 0, 0.1, 0.2, 0.7],
  ]);
  const truth = { topics, concentrations: Float64Array.of(0.6, 0.2) };
  const documents = Array.from({ length: 600 }, () => drawDocument(truth, 30, rng));
  const model = train(documents, 6, { topics: 2, sweeps: 150, smoothing: 0.01, seed: 1 }, rng);
  const order = model.topics.values[0] > 0.25 ? [0, 1] : [1, 0];
  for (const [topic, found] of order.entries()) {
    expect(sum(row(model.topics, found))).toBeCloseTo(1, 12);
    // The rarer topic has about 4,500 tokens, and a concentration from 600 documents is good to about a tenth.
    for (const [word, probability] of row(topics, topic).entries()) {
      expect(Math.abs(row(model.topics, found)[word] - probability)).toBeLessThan(4.5 * Math.sqrt(0.25 / 4500));
    }
    expect(Math.abs(Math.log(model.concentrations[found] / truth.concentrations[topic]))).toBeLessThan(4.5 * 0.1);
  }
});
