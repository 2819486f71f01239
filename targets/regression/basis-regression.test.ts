import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { SEED, targetOf } from "../../runner/experiments.fixture.ts";
import { FAMILIES } from "./response-families.ts";

const MODEL = { use: "basis-regression", centres: 2, range: [0, 1], width: 1, data: { inline: { x: [1], y: [3] } } };
const likelihoodAt = async (options, point) =>
  evaluateAt((await targetOf({ ...MODEL, ...options })).logLikelihood, Float64Array.from(point));

test.each([
  ["normal", [1, 0, 0, 9, 4], Math.exp(-0.5) / Math.sqrt(8 * Math.PI)],
  ["laplace", [1, 0, 0, 9, 8], Math.exp(-1) / 4],
  ["poisson", [Math.LN2, 0, 0, 9], (8 / 6) * Math.exp(-2)],
  ["negative-binomial", [Math.LN2, 0, 0, 9, 4], 4 / 32],
])("the %s likelihood has all its constants", async (family, point, expected) => {
  expect(await likelihoodAt({ family }, point)).toBeCloseTo(Math.log(expected), 10);
});

test.each([
  ["gaussian", Math.exp(-1)],
  ["inverse-quadratic", 0.5],
  ["sigmoid", 1 / (1 + Math.exp(-1))],
])("a %s basis function has its value one width from its centre", async (basis, value) => {
  const peak = -0.5 * Math.log(2 * Math.PI);
  expect(await likelihoodAt({ basis }, [0, 3 / value, 0, 1, 1])).toBeCloseTo(peak, 12);
});

test("a mean that overflows gives no NaN", async () => {
  expect(await likelihoodAt({ family: "poisson" }, [1000, 0, 0, 1])).toBe(-Infinity);
  expect(await likelihoodAt({ family: "negative-binomial" }, [1000, 0, 0, 1, 1])).toBeCloseTo(-1000, 9);
});

test("responses that are not counts are refused", async () => {
  const data = { inline: { x: [1], y: [0.5] } };
  await expect(targetOf({ ...MODEL, family: "poisson", data })).rejects.toThrow(/must be a count/);
});

test.each([
  ["normal", 4],
  ["laplace", 4],
  ["poisson", 3],
  ["negative-binomial", 7.5],
])("simulated %s responses have their mean and variance", (family, expected) => {
  const rng = new Random(`${SEED}`);
  const draws = Array.from({ length: 10_000 }, () => FAMILIES[family].draw(3, 4, rng));
  expect(Math.abs(mean(draws) - 3)).toBeLessThan(0.045 * Math.sqrt(expected));
  expect(Math.abs(variance(draws) / expected - 1)).toBeLessThan(0.1);
});
