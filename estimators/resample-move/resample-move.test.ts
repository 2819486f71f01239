import { expect, test } from "vitest";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { measuresOf, targetOf } from "../../runner/experiments.fixture.ts";
import { CONSTANT, INDEPENDENT, THREE_ROWS } from "../../targets/classification/classification.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { poolOf, split } from "./pool.ts";
import { resampleMove } from "./resample-move.ts";

const TINY = { use: "rbm", machine: { tiny: { visible: 12, hidden: 6 } } };
const FORMS = ["resample-move", "adaptive-resample-move", "arm-anticipate", "arm-reseed", "smc-no-move"];

test.each([
  ["a machine", TINY],
  ["a process that is constant", CONSTANT],
  ["a process on three rows", THREE_ROWS],
])("every form finds log Z of %s", async (_, target) => {
  const settings = (use) => (use === "smc-no-move" ? {} : { sweeps: 1, growBelow: 0.85, warmUp: 6, fewestChains: 30 });
  const estimators = FORMS.map((use) => ({ use, particles: 100, ...settings(use) }));
  for (const { bias, variance } of await measuresOf({ repetitions: 12, target, estimators })) {
    expect(Math.abs(bias.value)).toBeLessThan(5 * bias.mcse + variance.value / 2);
    expect(bias.mcse).toBeLessThan(0.2);
  }
});

test("independent variables give Z exactly, and the set never grows", async () => {
  const target = await targetOf(INDEPENDENT);
  const { logZ, diagnostics } = runOn(resampleMove, { target }, { particles: 7, extraBatches: 5, growBelow: 1 });
  expect(logZ.value).toBeCloseTo(-5 * Math.LN2, 12);
  expect(diagnostics).toMatchObject({ growth: 1, resamplings: 0 });
});

test("with no extra batch, the adaptive form is resample-move", async () => {
  const [plain, none] = await measuresOf({
    repetitions: 2,
    target: TINY,
    estimators: ["resample-move", { use: "adaptive-resample-move", extraBatches: 0 }],
  });
  expect(none.mean.value).toBe(plain.mean.value);
});

test("a step grows until it is efficient or has all its batches, and then resamples", async () => {
  const options = { particles: 30, extraBatches: 2, growBelow: 0.9, threshold: 0.1, table: true };
  const { steps } = runOn(resampleMove, { target: await targetOf(TINY) }, options).tables;
  expect(Math.max(...steps.map(({ particles }) => particles))).toBe(90);
  for (const { particles, efficiency, resampled } of steps) {
    expect(efficiency >= 0.9 || particles === 90).toBe(true);
    expect(resampled).toBe(particles > 30);
  }
});

const batchOf = (shares, increments) => ({
  particles: fromRows(shares.map((_, index) => [index])),
  shares: Float64Array.from(shares),
  logIncrements: Float64Array.from(increments, Math.log),
});

test("batches count in proportion to their sizes", () => {
  const { logRatio, shares } = poolOf([batchOf([0.25, 0.75], [2, 6]), batchOf([1], [8])]);
  expect(logRatio).toBeCloseTo(Math.log(6), 12);
  expect([...shares]).toEqual([1 / 18, 9 / 18, 8 / 18].map((share) => expect.closeTo(share, 12)));
});

test("anticipation splits by the next weights, and divides the present ones", () => {
  const { particles, shares } = split(batchOf([0.25, 0.25, 0.25, 0.25], [1, 13, 5, 1]), 4);
  expect([...particles.values]).toEqual([0, 1, 1, 2, 3]);
  expect([...shares]).toEqual([0.25, 0.125, 0.125, 0.25, 0.25]);
});

test("only multinomial resampling with a fixed set gives a standard error", async () => {
  const target = await targetOf(THREE_ROWS);
  const errorOf = (options) => runOn(resampleMove, { target }, options).logZ.stdError;
  expect(errorOf({ resampling: "multinomial" })).toBeGreaterThan(0);
  expect(errorOf({})).toBeUndefined();
  expect(errorOf({ resampling: "multinomial", extraBatches: 1 })).toBeUndefined();
});

test("a step is charged for the share of the weights that it uses", async () => {
  const estimators = [{ use: "resample-move", particles: 10, sweeps: 2 }];
  const [{ totalCost }] = await measuresOf({ repetitions: 1, target: TINY, estimators });
  expect(totalCost.evaluations).toBeCloseTo(10 * 2.5 * 5.5, 9);
});
