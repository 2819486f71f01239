import { expect, test } from "vitest";
import { productOf } from "../../numerics/density.ts";
import { measuresOf, score, targetOf } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { chib } from "./chib.ts";

const line = { inline: { x: [0, 1, 2], y: [1, 2, 4] } };
const draws = { points: { rows: 1, columns: 3, values: Float64Array.of(1, 1, 1) }, logDensity: Float64Array.of(0) };

test.each([
  [{ data: { inline: { y: [28, 30, 33] } }, prior: { precision: 0.05, shape: 1.5, rate: 1.5 } }, -13.6392716169],
  [{ data: line, prior: { precision: 1 / 7, shape: 1, rate: 0.5 } }, -5.5037512282],
])("is exact on a conjugate model at any point: %#", async (options, logZ) => {
  const variants = await measuresOf({
    target: { use: "conjugate-regression", ...options },
    sampler: { draws: 20 },
    estimators: ["best-draw", "mean", "best-likelihood"].map((at) => ({ use: "chib", at })),
    repetitions: 2,
  });
  for (const { mean, reportedError } of variants) {
    expect(mean.value).toBeCloseTo(logZ, 9);
    expect(reportedError.value).toBe(0);
  }
});

test("finds the quadrature value in either order of the blocks, with an honest error", async () => {
  const variants = await measuresOf({
    target: { use: "semiconjugate-regression", data: line },
    sampler: { use: "gibbs", draws: 1000, warmUp: 20 },
    estimators: ["chib", { use: "chib", at: "mean", reverse: true }],
    repetitions: 60,
  });
  for (const { bias, variance, reportedError } of variants) {
    expect(score(bias)).toBeLessThan(4.5);
    expect(score(variance, reportedError.value ** 2)).toBeLessThan(6);
  }
});

test("moves log Z by a constant added to the log density", async () => {
  const target = await targetOf({ use: "semiconjugate-regression", data: line });
  const logDensity = productOf(target.logDensity, (_, out) => out.fill(1e5));
  const [plain, raised] = [target, { ...target, logDensity }].map((each) => runOn(chib, { target: each, draws }).logZ);
  expect(raised).toEqual({ value: expect.closeTo(plain.value + 1e5, 8), stdError: plain.stdError });
});

test("refuses a sampler whose blocks have no density", async () => {
  const target = await targetOf({ use: "conjugate-regression", data: line });
  const blocks = target.gibbs.blocks.map(({ logConditional: _, ...block }) => block);
  expect(() => runOn(chib, { target: { ...target, gibbs: { ...target.gibbs, blocks } }, draws })).toThrow("normalised");
});
