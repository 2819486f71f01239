import { expect, test } from "vitest";
import { summarise } from "../../results/measures/summarise.ts";
import { measuresOf, runHere, score } from "../../runner/experiments.fixture.ts";
import { lineTarget } from "./line.fixture.ts";

const PROSTATE = {
  use: "conjugate-regression",
  data: { file: "prostate.csv", response: "lpsa" },
  prior: { precision: 0.5 },
};

test("tunes itself on a bounded, badly scaled and correlated posterior", async () => {
  const experiment = { repetitions: 40, target: PROSTATE, sampler: { use: "metropolis", draws: 20_001 } };
  const [mc, bridge] = summarise(await runHere({ ...experiment, estimators: ["mc", "bridge"] })).variants;
  for (const { bias, reportedError, variance } of [...mc.quantities, ...bridge.quantities]) {
    expect(score(bias)).toBeLessThan(4.5);
    // Forty repetitions give a standard deviation to about 11%.
    expect(Math.abs(Math.log(reportedError.value / Math.sqrt(variance.value)))).toBeLessThan(4.5 * 0.113);
  }
  expect(mc.diagnostics["sampler.acceptance"].mean).toBeCloseTo(0.234 + 0.0206, 1);
  expect(mc.diagnostics["sampler.rHat"].mean).toBeLessThan(1.05);
  // The best random walk keeps about 0.3 / dimension of its draws.
  expect(mc.diagnostics["sampler.effectiveSize"].mean).toBeGreaterThan(300);
});

test("runs tempered", async () => {
  const target = { use: "conjugate-regression", data: { inline: { y: [1, 3, 2, 5] } }, prior: { shape: 3 } };
  const estimators = [{ use: "stepping-stone", intervals: 8, power: 3 }];
  const [{ bias, variance }] = await measuresOf({
    repetitions: 40,
    target,
    sampler: { use: "metropolis", draws: 4000 },
    estimators,
  });
  expect(score(bias, -variance.value / 2)).toBeLessThan(4.5);
});

test.each([
  ["a flat density", () => 0, [[2, 5]], 3.5],
  ["a mode on the bound", (x) => -x, [[0, Infinity]], 1],
  ["a support that is not declared", (x) => (x > 10 && x < 20 ? 0 : -Infinity), undefined, 15],
])("copes with %s", async (_, density, bounds, expected) => {
  const [{ mean }] = await measuresOf(
    { repetitions: 30, target: lineTarget(density, { bounds }), estimators: ["mc"] },
    "mean[1]",
  );
  expect(score(mean, expected)).toBeLessThan(4.5);
  expect(mean.mcse).toBeLessThan(0.02);
});

test("chains trapped in separate modes are warned of", async () => {
  const target = lineTarget((x) => -200 * (Math.abs(x) - 1) ** 2);
  const { warnings } = summarise(await runHere({ repetitions: 10, target, estimators: ["mc"] }));
  expect(warnings.join()).toMatch(/R-hat/);
});

test("with a stopping rule, trapped chains are a counted failure", async () => {
  const target = lineTarget((x) => -200 * (Math.abs(x) - 1) ** 2);
  const sampler = { use: "metropolis", chains: 24, until: { mostRounds: 2 } };
  const [{ failures }] = summarise(await runHere({ repetitions: 2, target, sampler, estimators: ["mc"] })).variants;
  expect(failures).toMatchObject([{ kind: "not-converged", count: 2 }]);
});

test("a NaN density is a counted failure, not a rejection", async () => {
  const target = lineTarget((x) => (x > 2.5 ? Number.NaN : -x * x));
  const [{ failures }] = summarise(await runHere({ repetitions: 3, target, estimators: ["mc"] })).variants;
  expect(failures).toMatchObject([{ kind: "not-finite", count: 3 }]);
});
