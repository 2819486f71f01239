import { expect, test } from "vitest";
import { fromColumns } from "../linear-algebra/matrix.ts";
import { Ellipsoid } from "./ellipsoid.ts";

const ROWS = 50_001;
const steps = Float64Array.from({ length: ROWS }, (_, index) => index);

test("a long sample that drifts, far from the origin, keeps the digits of its mean and covariance", () => {
  const alternating = steps.map((index) => index % 2);
  const { centre, scale } = Ellipsoid.fit(fromColumns([steps.map((index) => 1e12 + index), alternating]));
  expect([...centre]).toEqual([1e12 + (ROWS - 1) / 2, expect.closeTo((ROWS - 1) / (2 * ROWS), 13)]);
  expect(scale.values[0] / ((ROWS * (ROWS + 1)) / 12)).toBeCloseTo(1, 11);
  expect(scale.values[1]).toBeCloseTo(0, 9);
  expect(scale.values[3]).toBeCloseTo((ROWS + 1) / (4 * ROWS), 12);
});

test.each([
  ["constant", () => 0.1],
  ["a multiple of another", (index) => index / 3],
])("a long column that is %s is singular", (_, entry) => {
  expect(() => Ellipsoid.fit(fromColumns([steps, steps.map(entry)]))).toThrow(/singular|positive definite/);
});
