import { describe, expect, test } from "vitest";
import { fromColumns, fromRows, identity, row, rowRange, scaled, zeros } from "../linear-algebra/matrix.ts";
import { CAPACITY } from "./load.ts";
import { ellipticalTerms, logTermSums, sphericalTerms, termShares } from "./mixture-sums.ts";
import {
  firstDifference,
  normalMatrix,
  plainLogTermSums,
  plainSquaredDistances,
  spoilScratch,
} from "./plain.fixture.ts";

function evaluate(terms, points) {
  const out = new Float64Array(points.rows).fill(Number.NaN);
  logTermSums(terms, points, out);
  return out;
}

function makeTerms(shape, count, dimension, peaks = normalMatrix(count, 1, "peaks").values) {
  const centres = normalMatrix(count, dimension, "centres");
  const sphere = scaled(identity(dimension), 1 / 0.7);
  const whitenings = Array.from(peaks, (_, term) =>
    shape === "spherical" ? sphere : normalMatrix(dimension, dimension, `whitening ${term % 7}`),
  );
  const terms =
    shape === "spherical" ? sphericalTerms(peaks, centres, 0.7) : ellipticalTerms(peaks, centres, whitenings);
  return { terms, peaks, centres, whitenings };
}

/** The worst error in units of the last place, of the result or of 1. Rounding grows as the root of a sum's length. */
function expectPlain({ terms, peaks, centres, whitenings }, points) {
  const actual = evaluate(terms, points);
  const errors = plainLogTermSums(peaks, centres, whitenings, points).map(
    (expected, index) => Math.abs(actual[index] - expected) / Math.max(1, Math.abs(expected)) / Number.EPSILON,
  );
  expect(Math.max(0, ...errors)).toBeLessThan(8 + Math.sqrt(centres.rows) + 2 * centres.columns);
}

describe.each(["spherical", "elliptical"])("%s terms", (shape) => {
  test.each([
    [1, 1, 1],
    [3, 2, 0],
    [5, 2, 2100],
    [100, 2, 33],
    [129, 3, 9],
    [300, 10, 17],
  ])("match a plain sum for %i terms, %i dimensions and %i points, near and far", (count, dimension, points) => {
    spoilScratch();
    const made = makeTerms(shape, count, dimension);
    for (const scale of [1, 30, 1e6, 1e150])
      expectPlain(made, scaled(normalMatrix(points, dimension, "points"), scale));
  });

  test("give a point the same bits in any batch, and in place", () => {
    const { terms } = makeTerms(shape, 130, 1);
    const points = normalMatrix(41, 1, "points");
    const together = evaluate(terms, points);
    const alone = together.map((_, index) => evaluate(terms, rowRange(points, index, index + 1))[0]);
    expect(firstDifference(alone, together)).toBe(-1);
    logTermSums(terms, points, points.values);
    expect(firstDifference(points.values, together)).toBe(-1);
  });

  test("keep a value that is not finite to its own point", () => {
    const { terms } = makeTerms(shape, 200, 1);
    const sums = evaluate(terms, fromColumns([[0.5, Number.NaN, Infinity, -Infinity, 1e200, 0.5]]));
    const [ordinary] = evaluate(terms, fromColumns([[0.5]]));
    expect([...sums]).toEqual([ordinary, Number.NaN, -Infinity, -Infinity, -Infinity, ordinary]);
  });

  test("ignore terms of no weight, and are spoilt by one that is NaN", () => {
    const points = normalMatrix(3, 2, "points");
    const peaks = new Float64Array(300).fill(-Infinity);
    expect([...evaluate(makeTerms(shape, 300, 2, peaks).terms, points)]).toEqual([-Infinity, -Infinity, -Infinity]);
    peaks[140] = -1e5;
    expectPlain(makeTerms(shape, 300, 2, peaks), points);
    peaks[3] = Number.NaN;
    expect(evaluate(makeTerms(shape, 300, 2, peaks).terms, points).every(Number.isNaN)).toBe(true);
  });

  test.each([
    [7, 35],
    [4100, 17],
  ])("have shares that match a plain loop for %i terms and %i points", (count, rows) => {
    spoilScratch();
    const { terms, peaks, centres, whitenings } = makeTerms(shape, count, 2);
    const points = normalMatrix(rows, 2, "points");
    const totals = evaluate(terms, points);
    const shares = termShares(terms, points, totals);
    const errors = peaks.map((peak, term) => {
      const radii = plainSquaredDistances(points, row(centres, term), whitenings[term]);
      return Math.max(
        ...radii.map((r, i) => Math.abs(shares.values[i * count + term] - Math.exp(peak - r / 2 - totals[i]))),
      );
    });
    expect(Math.max(...errors)).toBeLessThan(1e-14);
  });
});

test("a second term is right to the last place wherever it falls in the table of powers", () => {
  const gaps = Float64Array.from({ length: 20_000 }, (_, index) => (index / 3000) ** 2);
  // With centres at 0 and 1 and these peaks, the terms at x are -x² / 2 and x less.
  const terms = sphericalTerms(Float64Array.of(0, 0.5), fromColumns([[0, -1]]), 1);
  const errors = evaluate(terms, fromColumns([gaps])).map((actual, index) => {
    const x = gaps[index];
    return Math.abs(actual - (-0.5 * x * x + Math.log1p(Math.exp(-x)))) / Math.max(1, x * x);
  });
  expect(Math.max(...errors)).toBeLessThan(3 * Number.EPSILON);
});

test("terms that overflow the kernels' memory are summed in slabs", () => {
  const count = Math.floor(CAPACITY / 3) + 5;
  const peaks = new Float64Array(count).fill(-Infinity);
  peaks[0] = peaks[count - 1] = 0;
  const sums = evaluate(sphericalTerms(peaks, zeros(count, 1), 1), fromColumns([[0, 2]]));
  expect([...sums]).toEqual([Math.LN2, Math.LN2 - 2]);
});

test("shapes that do not fit are refused", () => {
  const { terms } = makeTerms("spherical", 3, 2);
  expect(() => evaluate(terms, zeros(1, 3))).toThrow(RangeError);
  expect(() => logTermSums(terms, zeros(2, 2), new Float64Array(1))).toThrow(RangeError);
  expect(() => sphericalTerms(new Float64Array(2), fromRows([[0]]), 1)).toThrow(RangeError);
  expect(() => ellipticalTerms(new Float64Array(1), zeros(1, 1500), [])).toThrow(/1500 dimensions/);
});
