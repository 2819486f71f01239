import { describe, expect, test } from "vitest";
import { fromRows, gatherRows, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { measuresOf, SEED } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { harmonicMean } from "../reciprocal/harmonic-mean.ts";
import { numericalLebesgue } from "./numerical-lebesgue.ts";
import { lastBeforeGap, lastWithinError } from "./trimming.ts";
import { volumeTessellation } from "./volume-tessellation.ts";

const [X, Y] = [
  [0, 1, 2, 3, 4, 6, 7, 8],
  [0, 3, 1, 2, 0.5, 1, 4, 2],
];
const EIGHT = {
  points: fromRows(X.map((x, index) => [x, Y[index]])),
  logDensity: Float64Array.of(1, 2, 4, 9, 8, 3, 1, 2).map(Math.log),
};
const tessellated = (draws, options) => runOn(volumeTessellation, { draws }, options);

function normalDraws(rows, columns) {
  const points = zeros(rows, columns);
  new Random(`${SEED}`).normals(points.values);
  const logDensity = new Float64Array(rows);
  for (const [at, x] of points.values.entries()) logDensity[Math.floor(at / columns)] -= (x * x) / 2;
  return { points, logDensity, logLikelihood: logDensity.map((value) => value / 2) };
}

describe("volume-tessellation", () => {
  test.each([
    [{ sum: "riemann" }, 62],
    [{}, 232 / 3],
    [{ sum: "riemann", volume: "planes" }, 88],
    [{ volume: "planes" }, 328 / 3],
    [{ sum: "riemann", height: "mean" }, 9 * 4 + 14 * 3.5],
    [{ sum: "riemann", height: 1 }, 9 * 9 + 14 * 8],
    // Four quadrants of area 8, with the heights {1, 4}, {2, 9}, {8, 3} and {1, 2}.
    [{ tree: "hyperoctree" }, 8 * (2.5 + 5.5 + 5.5 + 1.5)],
    // The four draws nearest (3, 2) span [1, 6] × [1, 3], with the heights 2, 3, 4 and 9.
    [{ mass: 0.5 }, (10 * (12.5 / 3)) / 0.5],
  ])("on eight points, %o gives %f", (options, expected) => {
    expect(Math.exp(tessellated(EIGHT, { capacity: 4, ...options }).logZ)).toBeCloseTo(expected, 10);
  });

  test.each([2, 3, 5, 8])("the planes of cells of %i fill the bounding box", (capacity) => {
    const flat = { ...EIGHT, logDensity: new Float64Array(8).fill(Math.log(3)) };
    for (const axis of ["cyclic", "widest"]) {
      expect(tessellated(flat, { capacity, axis, volume: "planes" }).logZ).toBeCloseTo(Math.log(3 * 32), 12);
    }
  });

  test.each([{}, { tree: "hyperoctree" }, { squash: true, mass: 0.5 }])("%o follows a change of units", (options) => {
    const draws = normalDraws(500, 3);
    const points = { ...draws.points, values: draws.points.values.map((x, at) => (at % 3 === 1 ? 7 * x : x)) };
    const change = tessellated({ ...draws, points }, options).logZ - tessellated(draws, options).logZ;
    expect(change).toBeCloseTo(Math.log(7), 10);
  });

  test("collapses repeated draws wherever they stand, and survives them if they are kept", () => {
    const draws = normalDraws(300, 2);
    const rows = Array.from({ length: 6000 }, (_, index) => index % 300);
    const logDensity = Float64Array.from(rows, (row) => draws.logDensity[row]);
    const repeated = { points: gatherRows(draws.points, rows), logDensity };
    const { logZ } = tessellated(draws);
    expect(tessellated(repeated).logZ).toBe(logZ);
    expect(tessellated(repeated, { repeats: "keep" }).logZ).toBeLessThan(logZ - 0.5);
    expect(tessellated(repeated, { repeats: "keep", tree: "hyperoctree" }).logZ).toBeLessThan(-50);
  });

  test("fails on draws that span no volume", () => {
    expect(() => tessellated({ ...EIGHT, points: fromRows(X.map((x) => [x, 1])) })).toThrow(/No cell/);
  });

  test("the measure function falls to zero at the peak, and integrates to the estimate", () => {
    const { measure } = tessellated(EIGHT, { capacity: 4, table: true }).tables;
    expect(measure[0].measure).toBeCloseTo(1, 12);
    // At y = 3, half of the box of area 9 and a third of that of area 14 are higher.
    expect(measure[30].measure).toBeCloseTo((9 / 2 + 14 / 3) / 23, 12);
    expect(measure.at(-1).measure).toBe(0);
    expect(measure.at(-1).cumulative).toBeCloseTo(1, 12);
  });

  test("a bootstrap gives a median within its interval", () => {
    const { value, interval } = tessellated(normalDraws(500, 1), { bootstrap: { resamples: 20 } }).logZ;
    expect(interval[0]).toBeLessThan(value);
    expect(interval[1]).toBeGreaterThan(value);
  });
});

test("on a line, where planes lose no volume, every option finds the truth", async () => {
  const variants = [{ squash: true }, { mass: 0.5 }, { temperature: 0.3 }, { temperature: 0.3, mass: 0.5 }];
  const estimators = [
    ...variants.map((options) => ({ use: "volume-tessellation", ...options })),
    ...[{}, { tolerance: 0.01 }, { mass: 0.5 }].map((options) => ({ use: "numerical-lebesgue", ...options })),
  ].map((variant) => ({ ...variant, volume: "planes" }));
  const target = { use: "gaussian-mean-uniform", data: { inline: { y: [0.4] } }, variance: 0.04 };
  for (const { bias } of await measuresOf({ target, estimators, sampler: { draws: 4000 }, repetitions: 20 })) {
    // A region of n draws still lacks the two gaps at its ends, which is 2 / n of it.
    expect(Math.abs(bias.value)).toBeLessThan(4.5 * bias.mcse + 2 / 2000);
  }
});

test.each([volumeTessellation, numericalLebesgue])("$id moves by a constant in the log likelihood", (definition) => {
  const draws = normalDraws(500, 2);
  const [logDensity, logLikelihood] = [draws.logDensity, draws.logLikelihood].map((logs) => logs.map((x) => x + 1e5));
  const raised = runOn(definition, { draws: { ...draws, logDensity, logLikelihood } });
  expect(raised.logZ - 1e5).toBeCloseTo(runOn(definition, { draws }).logZ, 7);
});

describe("numerical-lebesgue", () => {
  test("with nothing trimmed it is the harmonic mean times J", () => {
    const draws = normalDraws(500, 2);
    const { logZ, diagnostics } = runOn(numericalLebesgue, { draws }, { gap: 100 });
    expect(logZ - diagnostics.logPriorMass).toBeCloseTo(runOn(harmonicMean, { draws }).logZ.value, 12);
  });

  test("divides the kept terms by the count of all the draws", () => {
    const logLikelihood = Float64Array.of(1, 2, 3, 4, 100).map((y) => -Math.log(y));
    const draws = { points: fromRows([[0], [1], [2], [3], [9]]), logDensity: logLikelihood, logLikelihood };
    const { logZ, diagnostics } = runOn(numericalLebesgue, { draws }, { gap: 1 });
    expect(Math.exp(logZ)).toBeCloseTo(3 / (10 / 5), 12);
    expect(Math.exp(diagnostics.logLowerSum)).toBeCloseTo(7 / 5, 12);
  });

  test("ignores gaps among the best draws", () => {
    expect(lastBeforeGap(Float64Array.of(-9, 0, 1, 2, 3, 5, 6), 1.5)).toBe(3);
  });

  test("on an even grid, a term with r draws beyond it has a relative error of 1 / 2r", () => {
    const ascending = Float64Array.from({ length: 100 }, (_, index) => Math.log(index + 1));
    expect(lastWithinError(ascending, 1 / 19)).toBe(Math.log(90));
  });
});
