import { expect, test } from "vitest";
import { evaluate } from "../../numerics/density.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, sum, variance } from "../../numerics/statistics/moments.ts";
import { SEED } from "../../runner/experiments.fixture.ts";
import { boundedPrior } from "./bounded-prior.ts";
import { FAMILIES } from "./prior-families.ts";

/** The mass, mean and deviation by the midpoint rule. */
function momentsOf(logDensity, low, high) {
  const [rows, width] = [20_000, (high - low) / 20_000];
  const values = Float64Array.from({ length: rows }, (_, index) => low + (index + 0.5) * width);
  const masses = evaluate(logDensity, { rows, columns: 1, values }).map((height) => width * Math.exp(height));
  const [total, first, second] = [0, 1, 2].map((power) => sum(masses.map((mass, at) => mass * values[at] ** power)));
  return [total, first, Math.sqrt(second - first ** 2)];
}

test.each(Object.keys(FAMILIES))("a %s prior has its stated moments, and is renormalised within bounds", (family) => {
  const row = { parameter: "x", family, mean: 0.4, sd: 0.1 };
  expect(momentsOf(boundedPrior([row]).logPrior, -1, 9)).toEqual([1, 0.4, 0.1].map((x) => expect.closeTo(x, 6)));

  const { logPrior, samplePrior } = boundedPrior([{ ...row, lower: 0.35, upper: 0.7 }]);
  const [total, centre] = momentsOf(logPrior, 0.35, 0.7);
  const { values } = samplePrior(new Random(`${SEED}`), 5000);
  expect(total).toBeCloseTo(1, 7);
  expect(Math.abs(mean(values) - centre)).toBeLessThan(4.5 * Math.sqrt(variance(values) / 5000));
});

test.each([
  [{ family: "beta", mean: 0.5, sd: 0.6 }, /No beta prior/],
  [{ family: "gamma", mean: -1, sd: 1 }, /No gamma prior/],
  [{ family: "normal", mean: 0, sd: 1, lower: 5 }, /almost none/],
])("%j is refused", (row, message) => expect(() => boundedPrior([{ parameter: "x", ...row }])).toThrow(message));
