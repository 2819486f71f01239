import { expect, test } from "vitest";
import { fromRows, rowRange } from "../linear-algebra/matrix.ts";
import { RunningMoments } from "./weighted-moments.ts";

const ROWS = [
  [1, 2],
  [3, -1],
  [Infinity, Number.NaN],
  [0, 0],
  [-2, 5],
];
const WEIGHTS = [1, 2, 0, 4, 3];
const close = (values, digits = 12) => values.map((value) => expect.closeTo(value, digits));

function accumulate(ends, shift = 0, offset = 0) {
  const points = fromRows(ROWS.map((point) => point.map((x) => x + offset)));
  const logWeights = Float64Array.from(WEIGHTS, (weight) => Math.log(weight) + shift);
  const moments = new RunningMoments(2, true);
  for (const [index, end] of ends.entries()) {
    const start = ends[index - 1] ?? 0;
    moments.add(rowRange(points, start, end), logWeights.subarray(start, end));
  }
  return moments;
}

test.each([
  [[5], 0],
  [[1, 2, 3, 4, 5], -1100],
  [[0, 4, 5], 1100],
])("batches ending at %j, with log weights moved by %d, give the sums worked by hand", (ends, shift) => {
  const moments = accumulate(ends, shift);
  expect(moments.logMeanWeight).toBeCloseTo(Math.log(2) + shift, 11);
  expect(moments.effectiveSize).toBeCloseTo(100 / 30, 11);
  expect([...moments.mean]).toEqual(close([0.1, 1.5], 11));
  expect([...moments.secondMoment]).toEqual(close([3.1, 8.1], 11));
  expect([...moments.covariance.values]).toEqual(close([3.09, -3.55, -3.55, 5.85], 11));
});

test("a far origin costs the variance few digits", () => {
  expect([...accumulate([2, 5], 0, 1e9).variance]).toEqual(close([3.09, 5.85], 5));
});

test("a batch that outweighs the earlier ones beyond the range of a double replaces them", () => {
  const moments = new RunningMoments(1);
  for (const [x, logWeight] of [
    [1e30, -5000],
    [7, 0],
    [1e30, -5000],
  ])
    moments.add(fromRows([[x]]), Float64Array.of(logWeight));
  expect([moments.mean[0], moments.variance[0], moments.logMeanWeight]).toEqual([7, 0, Math.log(1 / 3)]);
});

test("no weight at all is a mean of zero, and an infinite or NaN weight a failure", () => {
  const moments = new RunningMoments(1);
  moments.add(fromRows([[1]]), Float64Array.of(-Infinity));
  expect([moments.logMeanWeight, moments.effectiveSize]).toEqual([-Infinity, 0]);
  for (const bad of [Infinity, Number.NaN]) {
    expect(() => moments.add(fromRows([[1]]), Float64Array.of(bad))).toThrow(
      expect.objectContaining({ kind: "not-finite" }),
    );
  }
});
