import { expect, test } from "vitest";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";

test.each([
  [0.2, -19.290447, 42.43034],
  [7, -53.378206, 62.08581],
])("with %f degrees the truth matches an independent quadrature", async (degrees, logZ, variance) => {
  const target = await targetOf({ use: "student-location", degrees });
  expect(target.truth().logZ.value).toBeCloseTo(logZ, 6);
  expect(target.truth().secondMoment.value[0]).toBeCloseTo(variance, 5);
  expect(target.losses.ksDistance({ points: fromRows([[0, 5]]), shares: Float64Array.of(1) })).toBeCloseTo(0.5, 9);
});
