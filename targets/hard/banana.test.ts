import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { asRow, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";

test("the banana of Elvira et al. (2023) has its known density, derivatives and variances", async () => {
  const { logDensity, gradient, hessian, truth } = await targetOf({ use: "banana", curvature: 3 });
  const [point, slope] = [Float64Array.of(1, 2), zeros(1, 2)];
  gradient(asRow(point), slope);
  expect(evaluateAt(logDensity, point)).toBeCloseTo(-4.337877066, 8);
  expect([...slope.values]).toEqual([-13, -2]);
  expect([...hessian(point).values]).toEqual([-49, -6, -6, -1]);
  expect([...truth().covariance.value]).toEqual([1, 0, 0, 19]);
});
