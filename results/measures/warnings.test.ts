import { expect, test } from "vitest";
import { logZ, runOf } from "../run.fixture.ts";
import { warningsOf } from "./warnings.ts";

const sound = logZ([1, 2, 3, 4]);
const failing = (failures) => ({ ...sound, failures });

test("trouble in fifty cells takes a line for each kind", () => {
  const diagnostics = {
    "sampler.rHat": [Infinity, Number.NaN, 1],
    "sampler.effectiveSize": [500, Number.NaN, 20],
    particleMemory: [0.9, Number.NaN, 0.2],
    lateAcceptance: [0.7, Number.NaN, 0],
    otherModes: [0.001, Number.NaN, 0.3],
  };
  const variants = {
    stuck: { ...logZ([1, Number.NaN, 2]), undone: [1], diagnostics },
    broken: { length: 3, failures: { 0: "first", 1: "second", 2: "third" } },
  };
  const cells = Array.from({ length: 50 }, (_, size) => ({ axes: { size }, variants, missingData: "uk.csv" }));
  expect(warningsOf(runOf(cells))).toEqual([
    expect.stringContaining("uk.csv"),
    expect.stringContaining("no result yet for 50 of the run's 300 estimates"),
    expect.stringMatching(/^150 of the 150 estimates by broken failed.*in 50 cells.*first$/),
    expect.stringContaining("50 of the run's 250 estimates used chains with an R-hat above 1.05"),
    expect.stringMatching(/50 of the run's 250 estimates .* under 100/),
    expect.stringMatching(/50 of the run's 250 estimates .* memory above 0.4/),
    expect.stringMatching(/50 of the run's 250 estimates .* stalled/),
    expect.stringMatching(/other modes, which 50 of the run's 250/),
  ]);
});

test("an estimator's failures are counted among all its estimates, in the cells where it works too", () => {
  const cells = [failing({ 1: "no inverse" }), sound, sound].map((mine, size) => ({
    axes: { size },
    variants: { mine, sound },
  }));
  expect(warningsOf(runOf(cells))).toEqual([
    expect.stringMatching(/^1 of the 12 estimates by mine failed.*in size=0; 1 of 4 for one estimator in one cell/),
  ]);
});

test("the failures of many estimators are counted among the whole run, beside the worst case", () => {
  const labels = [..."abcdefg"];
  const each = (variant) => Object.fromEntries(labels.map((label) => [label, variant]));
  const cells = [
    { axes: { size: 1 }, variants: { ...each(failing({ 0: "x" })), g: failing({ 0: "x", 1: "x", 2: "x" }), sound } },
    { axes: { size: 2 }, variants: { ...each(sound), sound } },
  ];
  expect(warningsOf(runOf(cells))).toEqual([
    expect.stringMatching(/^9 of the run's 64 estimates failed.*at worst 3 of 4 for one estimator in one cell/),
  ]);
});

test("a poor chain counts for each estimate that used it, among those that used none too", () => {
  const stuck = { ...sound, diagnostics: { "sampler.rHat": [2, 1, 1, 1] } };
  expect(warningsOf(runOf([{ variants: { a: stuck, b: stuck, sound } }]))).toEqual([
    expect.stringContaining("2 of the run's 12 estimates used chains with an R-hat above 1.05 (a, b; at worst 1 of 4"),
  ]);
});
