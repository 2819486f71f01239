import { expect, test } from "vitest";
import { SEED } from "../../runner/experiments.fixture.ts";
import { integrate } from "../quadrature.ts";
import { Random } from "../random/random.ts";
import { exponentialPower, symmetricStable } from "./sparsity.ts";

test.each([
  [0.5, [0.63661977, 0.08610715, 0.00487226]],
  [0.8, [0.36064609, 0.13184624, 0.00410191]],
])("the stable density of index %f matches reference values at 0, 1 and 10", (index, expected) => {
  for (const [k, x] of [0, 1, -10].entries()) {
    expect(Math.exp(symmetricStable(index).logDensity(x))).toBeCloseTo(expected[k], 7);
  }
});

test("above index 1 it is the inverse Fourier transform of its definition", () => {
  for (const x of [1e-9, 0.01, 2, 9]) {
    const expected = integrate((t) => Math.cos(t * x) * Math.exp(-(t ** 1.5)), 0, 15) / Math.PI;
    expect(symmetricStable(1.5).logDensity(x)).toBeCloseTo(Math.log(expected), 5);
  }
});

test.each([0.5, 1, 1.5, 2])("stable draws of index %f have the characteristic function", (index) => {
  const [rng, law] = [new Random(`${SEED}`), symmetricStable(index)];
  const total = Array.from({ length: 10_000 }, () => Math.cos(0.5 * law.draw(rng))).reduce((a, b) => a + b);
  expect(Math.abs(total / 10_000 - Math.exp(-(0.5 ** index)))).toBeLessThan(0.03);
});

test("exponential powers 1 and 1/2 have the constants 1/2 and 1/4", () => {
  expect(exponentialPower(1).logDensity(-3)).toBeCloseTo(-3 - Math.LN2, 12);
  expect(exponentialPower(0.5).logDensity(9)).toBeCloseTo(-3 - 2 * Math.LN2, 12);
});
