import { expect, test } from "vitest";
import { measuresOf, score } from "../runner/experiments.fixture.ts";

const [DIMENSION, DRAWS] = [12, 1000];
const target = { use: "gaussian-mean", data: { simulate: { rows: 5, dimension: DIMENSION } } };

test("a fit to the averaged draws biases log Z by -d(d + 3) / 2T, and a fit to others does not", async () => {
  const estimators = [false, true, "another-chain"].map((split) => ({ use: "gelfand-dey", mass: 1, split }));
  const [same, half, other] = await measuresOf({ target, sampler: { draws: DRAWS }, estimators, repetitions: 60 });
  expect(score(same.bias, (-DIMENSION * (DIMENSION + 3)) / (2 * DRAWS))).toBeLessThan(4.5);
  expect(score(half.bias)).toBeLessThan(4.5);
  expect(score(other.bias)).toBeLessThan(4.5);
  expect(other.totalCost.evaluations).toBe(2 * DRAWS);
});

test.each([
  { use: "thames", split: "another-chain" },
  { use: "bridge", split: "another-chain" },
  { use: "local-importance", split: "another-chain" },
  { use: "corrected-arithmetic-mean", split: "another-chain" },
  { use: "importance", proposal: { use: "fitted", split: "another-chain" } },
  { use: "gelfand-dey", weight: { use: "fitted", split: "another-chain" } },
])("$use fits on another chain within its budget", async (estimator) => {
  const [{ bias, totalCost }] = await measuresOf({ target, budget: 6000, estimators: [estimator], repetitions: 20 });
  expect(score(bias)).toBeLessThan(5);
  expect(totalCost.evaluations).toBe(6000);
});
