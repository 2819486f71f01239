import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";

const mixture = (options) => targetOf({ use: "gaussian-mixture", ...options });
const three = (covariance) => mixture({ dimension: 10, components: [-5, 6, 3].map((mean) => ({ mean, covariance })) });

test("the five Gaussians of Elvira et al. (2017) have their known density and moments", async () => {
  const components = [
    [-10, -10, 2, 0.6, 1],
    [0, 16, 2, -0.4, 2],
    [13, 8, 2, 0.8, 2],
    [-9, 7, 3, 0, 0.5],
    [14, -14, 2, -0.1, 2],
  ].map(([x, y, first, shared, second]) => ({
    mean: [x, y],
    covariance: [
      [first, shared],
      [shared, second],
    ],
  }));
  const { logDensity, truth } = await mixture({ components });
  expect(evaluateAt(logDensity, Float64Array.of(0, 0))).toBeCloseTo(-48.63657038, 7);
  expect(evaluateAt(logDensity, Float64Array.of(-10, -10))).toBeCloseTo(-3.6946631, 6);
  const { mean, secondMoment, covariance } = truth();
  const expected = [1.6, 1.4, 111.4, 134.5, 108.84, -13.06, -13.06, 132.54];
  expect([...mean.value, ...secondMoment.value, ...covariance.value]).toEqual(
    expected.map((x) => expect.closeTo(x, 11)),
  );
});

test("its three Gaussians have their known density, and widen to those of a larger covariance", async () => {
  const origin = new Float64Array(10);
  expect(evaluateAt((await three(64)).logDensity, origin)).toBeCloseTo(-31.44349665, 7);
  for (const narrow of [16, new Array(10).fill(16)]) {
    expect(evaluateAt((await three(narrow)).widenedDensity(2), origin)).toBeCloseTo(-31.44349665, 7);
  }
});

test("components of different dimensions are refused", async () => {
  await expect(mixture({ components: [{ mean: [0, 1] }, { mean: [0, 1, 2] }] })).rejects.toThrow(/list of 2/);
});
