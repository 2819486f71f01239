import { expect, test } from "vitest";
import { asRow, fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { summarise } from "../../results/measures/summarise.ts";
import { measuresOf, runHere, score, targetOf } from "../../runner/experiments.fixture.ts";
import { leapfrog } from "./leapfrog.ts";
import { lineTarget } from "./line.fixture.ts";
import { temperedGradient } from "./tempered-gradient.ts";

const spring = (points, out) => out.values.set(points.values.map((x) => -x));
const phaseAt = (x, p) => ({
  positions: fromRows([x]),
  momenta: fromRows([p]),
  forces: fromRows([x.map((each) => -each)]),
});
const REGRESSION = { use: "conjugate-regression", data: { inline: { y: [1, 3, 2, 5] } }, prior: { shape: 3 } };

test("a leapfrog step on a spring is the known linear map", () => {
  const phase = phaseAt([1], [2]);
  leapfrog(phase, spring, fromRows([[2]]), Float64Array.of(0.25), 1);
  expect(phase.positions.values[0]).toBeCloseTo(1 - 0.5 ** 2 / 2 + 0.5 * 2, 14);
  expect(phase.momenta.values[0]).toBeCloseTo(-0.5 + 0.5 ** 3 / 4 + (1 - 0.5 ** 2 / 2) * 2, 14);
});

test("under a dense mass, short steps keep the energy", () => {
  const phase = phaseAt([1, -2], [0.5, 1]);
  leapfrog(
    phase,
    spring,
    fromRows([
      [1, 0],
      [0.8, 0.3],
    ]),
    Float64Array.of(0.001),
    1000,
  );
  expect(Math.hypot(...phase.positions.values, ...phase.momenta.values)).toBeCloseTo(2.5, 5);
  expect(phase.positions.values[0]).not.toBeCloseTo(1, 1);
});

test("the tempered gradient of a normal mean is the prior's plus a share of the likelihood's", async () => {
  const target = await targetOf({ use: "gaussian-mean", data: { inline: { a: [1] } }, variance: 2 });
  const out = asRow(Float64Array.of(0));
  temperedGradient(target, undefined, 0.3)(asRow(Float64Array.of(4)), out);
  expect(out.values[0]).toBeCloseTo(-4 + (0.3 * (1 - 4)) / 2, 7);
});

test("tunes itself on a bounded, badly scaled and correlated posterior", async () => {
  const data = { file: "prostate.csv", response: "lpsa", predictors: ["lcavol", "lweight", "age"] };
  const target = { use: "conjugate-regression", data, prior: { precision: 0.5 } };
  const sampler = { use: "hmc", draws: 400, warmUp: 100 };
  const [mc] = summarise(await runHere({ repetitions: 15, target, sampler, estimators: ["mc"] })).variants;
  for (const { bias } of mc.quantities) expect(score(bias)).toBeLessThan(5);
  expect(Math.abs(mc.diagnostics["sampler.acceptance"].mean - 0.8)).toBeLessThan(0.1);
  // The best random walk would keep 24.
  expect(mc.diagnostics["sampler.effectiveSize"].mean).toBeGreaterThan(200);
});

test("runs tempered, within a budget", async () => {
  const [{ bias, variance, totalCost }] = await measuresOf({
    repetitions: 15,
    budget: 8000,
    target: REGRESSION,
    sampler: { use: "hmc", start: "prior" },
    estimators: [{ use: "stepping-stone", intervals: 4, power: 3 }],
  });
  expect(score(bias, -variance.value / 2)).toBeLessThan(5);
  expect(totalCost.evaluations).toBeLessThan(8000 * 1.05);
});

test("a fixed step that overflows in the tails of exp(-x⁴) still gives its second moment", async () => {
  const gradient = (points, out) => out.values.set(points.values.map((x) => -4 * x ** 3));
  const [{ mean, totalCost }] = await measuresOf(
    {
      repetitions: 20,
      target: lineTarget((x) => -(x ** 4), { gradient, sampleStart: () => fromRows([[0.1]]) }),
      sampler: { use: "hmc", stepSize: 0.5, leapfrogSteps: 8, draws: 1000, warmUp: 20, start: "prior" },
      estimators: [{ use: "mc", quantities: ["secondMoment"] }],
    },
    "secondMoment[1]",
  );
  // Γ(3/4) / Γ(1/4).
  expect(score(mean, 0.337989)).toBeLessThan(4.5);
  expect(totalCost.evaluations).toBeGreaterThan(1080 * 9);
});
