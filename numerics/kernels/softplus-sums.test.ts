import { expect, test } from "vitest";
import { fromColumns, rowRange, scaled, zeros } from "../linear-algebra/matrix.ts";
import { kernels } from "./load.ts";
import { firstDifference, normalMatrix, plainSoftplusSums, spoilScratch } from "./plain.fixture.ts";
import { softplusSums } from "./softplus-sums.ts";

function evaluate(sums, points) {
  const out = new Float64Array(points.rows).fill(Number.NaN);
  sums(points, out);
  return out;
}

/** Each side may round once or twice a row, and a few times more in its exponentials and logarithms. */
function expectPlain(design, points, sums = softplusSums(design)) {
  const actual = evaluate(sums, points);
  for (const [index, expected] of plainSoftplusSums(design, points).entries()) {
    expect(Math.abs(actual[index] - expected)).toBeLessThanOrEqual((design.rows + 4) * Number.EPSILON * expected);
  }
}

test.each([
  [0, 3, 2],
  [3, 0, 2],
  [3, 2, 0],
  [1, 1, 1],
  [17, 3, 1500],
  [532, 8, 33],
  [1009, 2, 5],
  [401, 3001, 18],
])("matches a plain loop for %i rows, %i columns and %i points", (rows, columns, count) => {
  spoilScratch();
  for (const scale of [1e-3, 1, 300]) {
    expectPlain(normalMatrix(rows, columns, "design"), scaled(normalMatrix(count, columns, "points"), scale));
  }
});

test("does not overflow when every factor is 2", () => {
  expect(evaluate(softplusSums(zeros(5001, 2)), zeros(1, 2))[0]).toBeCloseTo(5001 * Math.LN2, 10);
});

test("keeps the digits of a tiny sum", () => {
  expectPlain(
    fromColumns([new Float64Array(533).fill(1)]),
    fromColumns([[-20, -40, -600, -625, -630, -690, -700, -708]]),
  );
});

test("takes non-finite points to their limits, untouched by padding", () => {
  const points = fromColumns([[Infinity, -Infinity, Number.NaN, 1000, -1000]]);
  expect([...evaluate(softplusSums(fromColumns([[1, 2, 3]])), points)]).toEqual([Infinity, 0, Number.NaN, 6000, 0]);
});

test("gives a point the same sum alone and in a batch", () => {
  const sums = softplusSums(normalMatrix(1100, 8, "design"));
  const points = normalMatrix(600, 8, "points");
  const batch = evaluate(sums, points);
  const alone = batch.map((_, index) => evaluate(sums, rowRange(points, index, index + 1))[0]);
  expect(firstDifference(batch, alone)).toBe(-1);
});

test("keeps many designs apart, in the same memory", () => {
  const memory = kernels().design.buffer.byteLength;
  const designs = Array.from({ length: 300 }, (_, index) => normalMatrix(20 + (index % 7), 3, `design ${index}`));
  const functions = designs.map(softplusSums);
  const points = normalMatrix(2, 3, "points");
  for (let turn = 0; turn < 600; turn++) expectPlain(designs[turn % 300], points, functions[turn % 300]);
  expect(kernels().design.buffer.byteLength).toBe(memory);
});

test("refuses mismatched shapes", () => {
  const sums = softplusSums(zeros(5, 2));
  expect(() => sums(zeros(1, 3), new Float64Array(1))).toThrow("points to be 1 × 2");
  expect(() => sums(zeros(1, 2), new Float64Array(2))).toThrow("output");
  expect(() => softplusSums(zeros(1, 65_537))).toThrow("at most 65536 columns");
});
