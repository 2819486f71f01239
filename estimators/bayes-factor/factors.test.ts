import { expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { measuresOf, runHere } from "../../runner/experiments.fixture.ts";
import { trainingSets } from "./training-sets.ts";

const y = [0.5, -0.3, 1.2, 0.8];
/** Laplace's method is exact here, which leaves only the arithmetic to test. */
const EXACT = { against: {}, estimator: { use: "laplace" } };

async function estimateOf(estimator, target, quantity = "logPartialBayesFactor") {
  const experiment = { target: { use: "gaussian-mean-flat", data: { inline: { y } }, ...target }, repetitions: 1 };
  return (await measuresOf({ ...experiment, estimators: [{ ...EXACT, ...estimator }] }, quantity))[0].mean.value;
}

// The factor of the null, trained on y, is √n exp(-(n ȳ² - y²) / 2). Ours is its reciprocal.
const partials = y.map((value) => 1 / (2 * Math.exp(-(4 * 0.55 ** 2 - value ** 2) / 2)));

test.each([
  [{ use: "partial-bayes-factor" }, 1 / 1.237567],
  [{ use: "partial-bayes-factor", training: [3] }, 1 / 2.243747],
  [{ use: "intrinsic-bayes-factor", average: "geometric" }, 1 / 1.477937],
  [{ use: "intrinsic-bayes-factor" }, partials.reduce((total, each) => total + each) / 4],
  [{ use: "intrinsic-bayes-factor", numerator: "null" }, 1.53194],
  [{ use: "fractional-bayes-factor" }, 1 / 1.270483],
])("%j has its closed form, whatever the height of the prior", async (estimator, factor) => {
  for (const logHeight of [0, 40]) expect(await estimateOf(estimator, { logHeight })).toBeCloseTo(Math.log(factor), 5);
});

test("a parameter that both models share cancels", async () => {
  const target = { data: { inline: { y, other: [3, 1, 4, 1] } } };
  expect(await estimateOf({ use: "partial-bayes-factor", training: 1 }, target)).toBeCloseTo(-Math.log(1.237567), 5);
});

test("the partial evidence is the predictive density of the rest", async () => {
  const target = { data: { inline: { y: [0.5, -0.3] } } };
  const logDensity = -0.5 * Math.log(4 * Math.PI) - 0.8 ** 2 / 4;
  expect(await estimateOf({ use: "partial-bayes-factor" }, target, "logPartialZ")).toBeCloseTo(logDensity, 5);
});

test("a training set must leave something to test", async () => {
  await expect(estimateOf({ use: "partial-bayes-factor", training: 4 })).rejects.toThrow("but not all");
});

test("training sets are all listed, unless there are too many", () => {
  const rng = new Random("sets");
  expect(trainingSets(4, 2, 6, rng).sets.map(String).sort()).toEqual(["0,1", "0,2", "0,3", "1,2", "1,3", "2,3"]);
  const { sets, isSample } = trainingSets(500, 30, 7, rng);
  expect([isSample, sets.map((set) => new Set(set).size)]).toEqual([true, Array(7).fill(30)]);
});

test("an estimator that needs what the trained models lack is refused at planning", async () => {
  const estimators = [{ use: "partial-bayes-factor", estimator: { use: "gramis" } }];
  await expect(runHere({ target: "gaussian-mean", estimators })).rejects.toThrow("derives from gaussian-mean");
});
