import { expect, test } from "vitest";
import { normalMatrix } from "../kernels/plain.fixture.ts";
import { scaleColumns, uprightDistances } from "./diagonal-products.ts";
import { diagonal, fromRows } from "./matrix.ts";
import { product, squaredDistances } from "./product.ts";

test.each([1, 2, 7, 40])("equal the general products to the last bit in %i dimensions", (dimension) => {
  const points = normalMatrix(37, dimension, "points");
  const centre = normalMatrix(1, dimension, "centre").values;
  const factors = diagonal(normalMatrix(1, dimension, "factors").values);
  expect(uprightDistances(points, centre, factors, new Float64Array(37))).toEqual(
    squaredDistances(points, centre, factors, new Float64Array(37)),
  );
  const expected = product(points, factors);
  expect(scaleColumns(points, factors)).toEqual(expected);
});

test("a point at infinity is infinitely far, and NaN stays NaN", () => {
  const points = fromRows([
    [-Infinity, 0],
    [0, Number.NaN],
  ]);
  const distances = uprightDistances(points, new Float64Array(2), diagonal(Float64Array.of(1, 2)), new Float64Array(2));
  expect([...distances]).toEqual([Infinity, Number.NaN]);
});
