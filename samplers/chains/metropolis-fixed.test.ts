import { expect, test } from "vitest";
import { measuresOf, score } from "../../runner/experiments.fixture.ts";

const target = {
  use: "gaussian",
  mean: [1, -2],
  covariance: [
    [4, 1.9],
    [1.9, 1],
  ],
};

test.each([true, false])("with correlated: %s it finds the posterior's moments", async (correlated) => {
  const sampler = { use: "metropolis-fixed", correlated, draws: 4000, warmUp: 200, start: 5 };
  const [{ quantities }] = await measuresOf({ repetitions: 30, target, sampler, estimators: ["mc"] });
  const judged = quantities.filter(({ bias }) => bias);
  expect(judged.length).toBeGreaterThan(1);
  for (const { bias } of judged) expect(score(bias)).toBeLessThan(4.5);
});

test("its steps are not tuned: in one dimension, a scale of s accepts (2/π) atan(2/s) of them", async () => {
  const sampler = { use: "metropolis-fixed", relativeScale: 0.75, draws: 2000, warmUp: 50 };
  const experiment = { repetitions: 20, target: { use: "gaussian", covariance: 9 }, sampler, estimators: ["mc"] };
  const [{ diagnostics }] = await measuresOf(experiment);
  // The binomial error of 40,000 steps is 0.0021, and their dependence adds a little.
  const rate = { value: diagnostics["sampler.acceptance"].mean, mcse: 0.0025 };
  expect(score(rate, (2 / Math.PI) * Math.atan(2 / 0.75))).toBeLessThan(4.5);
});
