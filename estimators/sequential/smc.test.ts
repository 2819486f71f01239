import { expect, test } from "vitest";
import { measuresOf, score, seriesOf, targetOf } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { importance } from "../importance/importance.ts";
import { priorMonteCarlo } from "../importance/prior-mc.ts";
import { smc } from "./smc.ts";

const REGRESSION = {
  use: "conjugate-regression",
  data: { inline: { x: [1, 2, 0, -1], y: [1.2, 2.5, -0.4, -1.9] } },
  intercept: false,
  prior: { shape: 6, rate: 4 },
};
const PROPOSAL = { use: "laplace", degrees: 5, inflation: 3 };
const linear = (intervals) => ({ use: "linear", intervals });

test("one step is importance sampling, from the prior or from a proposal", async () => {
  const target = await targetOf(REGRESSION);
  const oneStep = { particles: 200, pilot: 0, schedule: linear(1), resample: "never" };
  const proposal = { use: "fixed", mean: [1, 1], covariance: 0.03 };
  for (const [ours, theirs] of [
    [runOn(smc, { target }, oneStep), runOn(priorMonteCarlo, { target }, { draws: 200 })],
    [runOn(smc, { target }, { ...oneStep, proposal }), runOn(importance, { target }, { draws: 200, proposal })],
  ]) {
    expect(ours.logZ.value).toBeCloseTo(theirs.logZ.value, 10);
    expect(ours.logZ.stdError).toBeCloseTo(theirs.logZ.stdError, 10);
  }
});

test("a constant likelihood is its own evidence, with no error", async () => {
  const { logZ } = runOn(smc, { target: await targetOf({ use: "constant-likelihood" }) }, { particles: 100 });
  expect(logZ).toEqual({ value: -3, stdError: 0 });
});

test("a likelihood that is zero at every particle gives Z = 0, or fails a pilot; one that is NaN always fails", async () => {
  const normal = await targetOf({ use: "constant-likelihood" });
  const flat = (value) => ({ target: { ...normal, logLikelihood: (_, out) => out.fill(value) } });
  expect(runOn(smc, flat(-Infinity), { pilot: 0 })).toEqual({ logZ: -Infinity });
  expect(() => runOn(smc, flat(-Infinity))).toThrow(/zero at all/);
  expect(() => runOn(smc, flat(Number.NaN))).toThrow(/NaN/);
});

test.each([
  ["blocks", { move: { use: "random-walk", blocks: 2, tuning: "thresholds", covariance: "previous" } }],
  ["the original coordinates", { move: { use: "random-walk" }, coordinates: "original", effectiveSize: "largest" }],
  ["a path from a proposal", { proposal: PROPOSAL, resample: "after", resampling: "systematic" }],
  ["data tempering", { batches: 4, schedule: linear(1), resample: "never" }],
  ["independent forward kernels", { move: { use: "unadjusted", scale: 1.5 } }],
  ["the optimal backward kernel", { move: { use: "unadjusted", memory: 1 } }],
  ["a plain backward kernel", { move: { use: "unadjusted", memory: 1, scale: 0.15, backward: "forward" } }],
])("Z is unbiased with %s", async (_, options) => {
  const estimators = [{ use: "smc", pilot: 50, sweeps: 1, schedule: linear(3), ...options }];
  const [{ relative }] = await measuresOf({ target: REGRESSION, estimators, repetitions: 60 });
  expect(score(relative.bias)).toBeLessThan(4);
  expect(relative.bias.mcse).toBeLessThan(0.06);
});

test("a backward kernel that would lose mass is refused", async () => {
  const move = { use: "unadjusted", memory: 1, backward: "forward" };
  const target = await targetOf({ use: "plateaus" });
  expect(() => runOn(smc, { target }, { particles: 100, move })).toThrow(/too low/);
});

test("the sampler's one run gives both its estimate and the other variants' draws", async () => {
  const [own, reciprocal] = await measuresOf({
    target: REGRESSION,
    sampler: { use: "smc", draws: 400, sweeps: 1 },
    estimators: ["smc-sampler", "gelfand-dey"],
    repetitions: 12,
  });
  expect(own.totalCost.evaluations).toBe(reciprocal.totalCost.evaluations);
  for (const { bias } of [own, reciprocal]) expect(Math.abs(bias.value)).toBeLessThan(4.5 * bias.mcse + 0.01);
});

test("a budget is refused where the cost cannot be known, and kept where it can", async () => {
  const experiment = (options) => ({ target: REGRESSION, budget: 5000, repetitions: 1, estimators: [options] });
  await expect(seriesOf(experiment({ use: "smc", pilot: 0 }))).rejects.toThrow(/fixed schedule/);
  const [{ totalCost }] = await measuresOf(
    experiment({ use: "smc", pilot: 0, batches: 2, schedule: linear(2), sweeps: 1 }),
  );
  expect(Math.abs(totalCost.evaluations - 5000)).toBeLessThan(10);
});
