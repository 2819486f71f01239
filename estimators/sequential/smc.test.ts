import { expect, test } from "vitest";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { measuresOf, seriesOf, targetOf } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { importance } from "../importance/importance.ts";
import { priorMonteCarlo } from "../importance/prior-mc.ts";
import { linear, REGRESSION } from "./regression.fixture.ts";
import { smc } from "./smc.ts";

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
  expect(Math.abs(logZ.value + 3)).toBeLessThan(logZ.stdError);
  expect(logZ.stdError).toBeLessThan(1e-13);
});

test("a likelihood that is zero at every particle gives Z = 0, or fails a pilot; one that is NaN always fails", async () => {
  const normal = await targetOf({ use: "constant-likelihood" });
  const flat = (value) => ({ target: { ...normal, logLikelihood: (_, out) => out.fill(value) } });
  expect(runOn(smc, flat(-Infinity), { pilot: 0 })).toEqual({ logZ: -Infinity });
  expect(() => runOn(smc, flat(-Infinity))).toThrow(/zero at all/);
  expect(() => runOn(smc, flat(Number.NaN))).toThrow(/NaN/);
});

test("a backward kernel that would lose mass is refused", async () => {
  const move = { use: "unadjusted", persistence: 1, backward: "forward" };
  const target = await targetOf({ use: "plateaus" });
  expect(() => runOn(smc, { target }, { particles: 100, move })).toThrow(/too low/);
});

test("a budget is refused where the cost cannot be known, and kept where it can", async () => {
  const experiment = (options) => ({ target: REGRESSION, budget: 5000, repetitions: 1, estimators: [options] });
  await expect(seriesOf(experiment({ use: "smc", pilot: 0 }))).rejects.toThrow(/fixed schedule/);
  const [{ totalCost }] = await measuresOf(
    experiment({ use: "smc", pilot: 0, batches: 2, schedule: linear(2), sweeps: 1 }),
  );
  expect(Math.abs(totalCost.evaluations - 5000)).toBeLessThan(10);
});

test("a pilot that exhausts the budget stops there", async () => {
  const target = { use: "gaussian", dimension: 30, prior: { covariance: 25 } };
  const [{ failures, ownCost }] = await seriesOf({ target, budget: 5000, repetitions: 1, estimators: ["smc"] });
  expect(failures.get(0).reason).toContain("leave none");
  expect(ownCost.densities[0]).toBeLessThan(2 * 5000);
});

test("one weighted move on the way leaves each particle the weight η(x₀)/q(x₀) × π(x₁)/η(x₁)", () => {
  const [starts, moved] = [fromRows([[1], [2]]), fromRows([[3], [5]])];
  const target = {
    dimension: 1,
    samplePrior: () => starts,
    sampleTempered: () => moved,
    logPrior: (_, out) => out.fill(0),
    logLikelihood: ({ values }, out) => out.set(values.map((x) => 2 * Math.log(x))),
  };
  const options = { particles: 2, pilot: 0, schedule: linear(2), move: { use: "exact" }, resample: "never" };
  expect(runOn(smc, { target }, options).logZ.value).toBeCloseTo(Math.log((1 * 3 + 2 * 5) / 2), 12);
});

test("the fit behind the optimal schedule is paid for out of the budget", async () => {
  const estimators = [{ use: "smc", schedule: { use: "optimal", intervals: 5 } }];
  const [{ totalCost }] = await measuresOf({ target: REGRESSION, budget: 15_000, repetitions: 1, estimators });
  expect(Math.abs(totalCost.evaluations - 15_000)).toBeLessThan(100);
});

test("memory is gauged on the main run, where a move that was fitted to few particles does badly", async () => {
  const memoryIn = async (dimension) => {
    const target = await targetOf({ use: "gaussian", dimension, prior: { covariance: 4 } });
    return runOn(smc, { target }, { pilot: 100, particles: 400 }).diagnostics.particleMemory;
  };
  // The pilot stops sweeping at 0.35 in both.
  expect(await memoryIn(1)).toBeLessThan(0.35);
  expect(await memoryIn(20)).toBeGreaterThan(0.5);
});
