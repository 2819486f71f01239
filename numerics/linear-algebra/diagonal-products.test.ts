import { expect, test } from "vitest";
import { normalMatrix } from "../kernels/plain.fixture.ts";
import { scaleColumns, uprightDistances } from "./diagonal-products.ts";
import { diagonal, fromRows } from "./matrix.ts";
import { product, squaredDistances } from "./product.ts";

const SIZES = [1, 2, 7, 40].flatMap((dimension) => [1, 15, 37, 5003].map((rows) => [rows, dimension]));

test.each(SIZES)("equal the general products to the last bit for %i points of %i dimensions", (rows, dimension) => {
  const points = normalMatrix(rows, dimension, "points");
  const centre = normalMatrix(1, dimension, "centre").values;
  const factors = diagonal(normalMatrix(1, dimension, "factors").values);
  expect(uprightDistances(points, centre, factors, new Float64Array(rows))).toEqual(
    squaredDistances(points, centre, factors, new Float64Array(rows)),
  );
  const expected = product(points, factors);
  expect(scaleColumns(points, factors)).toEqual(expected);
});

test.each([1, 20])("a point at infinity is infinitely far, and NaN stays NaN, in %i copies", (copies) => {
  const repeated = (...entries) => Array(copies).fill(entries).flat();
  const points = fromRows(repeated([-Infinity, 0], [0, Number.NaN], [3, 2]));
  const out = new Float64Array(points.rows);
  uprightDistances(points, new Float64Array(2), diagonal(Float64Array.of(1, 2)), out);
  expect([...out]).toEqual(repeated(Infinity, Number.NaN, 25));
});
