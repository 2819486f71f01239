import { expect, test } from "vitest";
import { rowByRow } from "../../numerics/density.ts";
import { Random } from "../../numerics/random/random.ts";
import { measuresOf, SEED, score, targetOf } from "../../runner/experiments.fixture.ts";
import { COIN_LOG_Z, coin, folderWith } from "../../runner/modules/modules.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { priorMonteCarlo } from "../importance/prior-mc.ts";
import { logTermsOf } from "./evidence.ts";
import { nested } from "./nested.ts";

const withLikelihood = async (logLikelihood) => ({
  ...(await targetOf({ use: "corner-peak", dimension: 1 })),
  logLikelihood: rowByRow(([x]) => logLikelihood(x)),
});

test("with no rounds it is the prior mean of the likelihood, with the same error", async () => {
  const target = await targetOf("bod");
  const [{ logZ }, plain] = [runOn(nested, { target }, { iterations: 0 }), runOn(priorMonteCarlo, { target }).logZ];
  expect(logZ.value).toBeCloseTo(plain.value, 12);
  expect(logZ.stdError).toBeCloseTo(plain.stdError * Math.sqrt(0.999), 12);
});

test.each([
  ["unbiased", 3 / 4],
  ["geometric", Math.exp(-1 / 4)],
  ["arithmetic", 4 / 5],
])("with %s shrinkage, a term is the likelihood times the step in prior mass", (shrinkage, kept) => {
  const rounds = [[2], [3], [5, 5, 7, 7]].map((values) => ({
    live: 4,
    logLikelihood: Float64Array.from(values, Math.log),
  }));
  const terms = (remainder) => logTermsOf(rounds, { shrinkage, remainder }).map((logs) => Math.exp(logs[0]));
  const expected = [2 * (1 - kept), 3 * (kept - kept ** 2), (5 * kept ** 2) / 4];
  expect(terms(true)).toEqual(expected.map((term) => expect.closeTo(term, 12)));
  expect(terms(false)[2]).toBe(0);
});

test("a constant likelihood is exact, and one that is zero everywhere gives zero", async () => {
  const { logZ } = runOn(nested, { target: await targetOf("constant-likelihood") }, { particles: 50 });
  expect([logZ.value, logZ.stdError]).toEqual([expect.closeTo(-3, 12), expect.closeTo(0, 12)]);
  expect(runOn(nested, { target: await withLikelihood(() => -Infinity) }, { particles: 9 }).logZ.value).toBe(-Infinity);
});

test("it searches a plateau for higher ground that its particles would miss", async () => {
  const target = await withLikelihood((x) => (x < 0.002 ? 20 : 0));
  const { logZ } = runOn(nested, { target }, { particles: 40, plateauGrowth: 1000, sweeps: 1 });
  expect(Math.abs(logZ.value - 20 - Math.log(0.002))).toBeLessThan(4.5 * logZ.stdError);
  expect(logZ.stdError).toBeLessThan(0.5);
});

test("a likelihood that is not a number, or particles that cannot move, are failures", async () => {
  const broken = await withLikelihood((x) => (x < 1e-4 ? Number.NaN : -1e6 * x));
  expect(() => runOn(nested, { target: broken }, { particles: 100 })).toThrow("was NaN");
  const smooth = await withLikelihood((x) => -x);
  const atoms = new Set(smooth.samplePrior(new Random(`${SEED}`), 100).values);
  const stuck = { ...smooth, logPrior: rowByRow(([x]) => (atoms.has(x) ? 0 : -Infinity)) };
  const settings = { particles: 100, coordinates: "original" };
  expect(() => runOn(nested, { target: stuck }, settings)).toThrow("could not move");
});

test("Z is unbiased with as few as four particles, drawn by rejection", async () => {
  const [{ relative }] = await measuresOf({
    target: { use: "corner-peak", dimension: 1, width: 0.2 },
    repetitions: 400,
    estimators: [{ use: "nested", particles: 4, removed: 1, iterations: 6, replacement: "rejection" }],
  });
  expect(score(relative.bias)).toBeLessThan(4.5);
  expect(relative.bias.mcse).toBeLessThan(0.03);
});

test("a user's module needs only a prior, its draws and a likelihood", async () => {
  const target = { module: folderWith({ "coin.mjs": coin() })("coin.mjs") };
  const [{ mean }] = await measuresOf({
    target,
    repetitions: 12,
    estimators: [{ use: "nested", particles: 100, tolerance: 0.5 }],
  });
  expect(score(mean, COIN_LOG_Z)).toBeLessThan(4.5);
});
