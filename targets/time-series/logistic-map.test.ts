import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { integrate } from "../../numerics/quadrature.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { SEED, targetOf } from "../../runner/experiments.fixture.ts";

test("a step is log-normal about the map, and impossible from beyond the capacity", async () => {
  const { logLikelihood } = await targetOf({ use: "logistic-map", data: { inline: { y: [0.1, 0.3] } }, sd: 0.2 });
  const kernel = (y) => Math.exp(-(Math.log(y / (3.7 * 0.1 * 0.75)) ** 2) / 0.08) / y;
  const expected = Math.log(kernel(0.3) / integrate(kernel, 0.01, 3));
  expect(evaluateAt(logLikelihood, Float64Array.of(3.7, 0.4))).toBeCloseTo(expected, 9);
  expect(evaluateAt(logLikelihood, Float64Array.of(3.7, 0.09))).toBe(-Infinity);
});

test("a simulated series has noise of the given size", async () => {
  const { observations: y } = await targetOf({
    use: "logistic-map",
    data: { simulate: { rows: 801, seed: SEED } },
    sd: 0.01,
  });
  const squares = y.slice(1).map((next, k) => (Math.log(next / (3.7 * y[k] * (1 - y[k] / 0.4))) / 0.01) ** 2);
  expect(Math.abs(mean(squares) - 1)).toBeLessThan(4.5 * Math.sqrt(2 / 800));
});
