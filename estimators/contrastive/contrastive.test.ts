import { describe, expect, test } from "vitest";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { seriesOf, targetOf } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { gradientError } from "./gradient-error.ts";
import { trainingCurve } from "./training-curve.ts";

const logistic = (x) => 1 / (1 + Math.exp(-x));

function expectMean(series, quantity, expected, largestError) {
  const values = series.quantities.get(quantity).estimate;
  const stdError = standardDeviation(values) / Math.sqrt(values.length);
  expect(stdError).toBeLessThan(largestError);
  expect(Math.abs(mean(values) - expected)).toBeLessThan(4.5 * stdError);
}

describe("gradient-error", () => {
  // One unit a layer, and one example with v = 1. By symmetry the model has v = 1 half of the time.
  const target = {
    use: "rbm",
    machine: { inline: { weights: [[4]], visibleBias: [-2], hiddenBias: [-2] } },
    data: { inline: { v: [1] } },
    exactGradient: true,
  };
  const [on, off] = [logistic(2), logistic(-2)];
  const afterOneSweep = on * on + off * off;
  // The mean square of the change in (v q, v, q) from v = 0 to v = 1.
  const change = (on ** 2 + 1 + (on - off) ** 2) / 3;
  const [squaredBias, variance] = [(afterOneSweep - 0.5) ** 2 * change, afterOneSweep * (1 - afterOneSweep) * change];
  const run = async (options) =>
    (
      await seriesOf({ repetitions: 400, target, estimators: [{ use: "gradient-error", iterations: 4, ...options }] })
    )[0];

  test("has no floor under the squared bias of CD, where the plain distance has one", async () => {
    const series = await run({ method: "cd" });
    expectMean(series, "squaredBias", squaredBias, 0.007);
    expectMean(series, "gradientVariance", variance, 0.008);
    expectMean(series, "squaredDistance", squaredBias + variance / 4, 0.006);
  });

  test("stays unbiased when the estimates depend on each other", async () => {
    const series = await run({ method: "pcd", warmUp: 12 });
    expectMean(series, "squaredBias", 0, 0.01);
    expectMean(series, "gradientVariance", change / 4, 0.01);
  });

  test("stays unbiased against a noisy reference", async () => {
    const series = await run({ method: "cd", reference: { intervals: 1, warmUp: 8, iterations: 4 } });
    expectMean(series, "squaredBias", squaredBias, 0.015);
  });

  test("a pass through the data cancels the noise of its batches, and reshuffling does not", async () => {
    // The model's v is always 0, so only the data's term varies: by (1/2, 1, 0), from one example to the other.
    const machine = { inline: { weights: [[0]], visibleBias: [-50], hiddenBias: [0] } };
    const [passes, independent] = await seriesOf({
      repetitions: 200,
      target: { ...target, machine, data: { inline: { v: [0, 1] } } },
      estimators: [false, true].map((reshuffle) => ({ use: "gradient-error", batch: 1, iterations: 4, reshuffle })),
    });
    expect(Math.max(...passes.quantities.get("squaredDistance").estimate)).toBeCloseTo(0, 12);
    expectMean(independent, "squaredDistance", 1.25 / 3 / 4 / 4, 0.004);
  });

  test("says what is missing without an exact gradient", () => {
    expect(() => runOn(gradientError, { truth: {} })).toThrow("Set exactGradient");
  });
});

describe("training-curve", () => {
  const data = { simulate: { pattern: "modes", pixels: 4, copies: 10, flip: 0 } };
  const untrained = { use: "rbm", data, machine: { train: { hidden: 6, updates: 0 } } };

  test("climbs from the uniform distribution to near the entropy of the data, and never past it", async () => {
    // Four equally common images have an entropy of 2 bits, and the uniform distribution has 4.
    const options = { method: "pop-cd", updates: 1000, rate: 0.5, trace: { every: 400 } };
    const { meanLogLikelihood, diagnostics } = await runOn(
      trainingCurve,
      { target: await targetOf(untrained) },
      options,
    );
    const scores = meanLogLikelihood.trace.map(({ value }) => value / Math.LN2);
    expect(meanLogLikelihood.trace.map(({ step }) => step)).toEqual([0, 400, 800, 1000]);
    expect(scores[0]).toBeCloseTo(-4, 2);
    expect(scores.at(-1)).toBeGreaterThan(-2.5);
    expect(Math.max(...scores)).toBeLessThan(-2);
    expect(diagnostics.fallFromPeak / Math.LN2).toBeCloseTo(Math.max(...scores) - scores.at(-1), 12);
  });

  test("asks the scorer about each checkpoint's own machine", async () => {
    const options = { updates: 20, rate: 2, trace: { every: 10 } };
    const target = await targetOf(untrained);
    const exact = await runOn(trainingCurve, { target }, options);
    const estimate = async (_, derived) => {
      const { weights, visibleBias, hiddenBias } = derived.rbm();
      const rows = Array.from(visibleBias, (_, i) => [...weights.values.subarray(6 * i, 6 * i + 6)]);
      const inline = { weights: rows, visibleBias: [...visibleBias], hiddenBias: [...hiddenBias] };
      return { logZ: (await targetOf({ use: "rbm", machine: { inline } })).truth().logZ.value + 1 };
    };
    const scored = await runOn(trainingCurve, { target, estimate }, { ...options, scorer: { use: "one-too-high" } });
    expect(scored.meanLogLikelihood.trace).toEqual(
      exact.meanLogLikelihood.trace.map(({ step, value }) => ({ step, value: expect.closeTo(value - 1, 10) })),
    );
  });

  test("will not enumerate a wide machine", async () => {
    const target = await targetOf({
      use: "rbm",
      data: { simulate: { pattern: "modes", pixels: 26, copies: 1 } },
      machine: { tiny: { visible: 26, hidden: 26 } },
    });
    await expect(runOn(trainingCurve, { target })).rejects.toThrow("Give a scorer");
  });
});
