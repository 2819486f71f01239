import { join } from "node:path";
import { expect, test } from "vitest";
import { SEED, scratchFolder } from "./runner/experiments.fixture.ts";
import "./vitest.ts";

const using = (estimator) => ({
  seed: SEED,
  repetitions: 60,
  target: { use: "gaussian", dimension: 20 },
  sampler: { draws: 1000 },
  estimators: [{ label: "mine", ...estimator }],
  gate: { falseAlarmRate: 1e-4 },
});
const [sound, unsplit] = [using({ use: "bridge" }), using({ use: "bridge", split: false })];

test("toBeUnbiased", async () => {
  await expect(sound).toBeUnbiased({ scale: "relative", workers: 1 });
  await expect(expect(unsplit).toBeUnbiased({ workers: 1 })).rejects.toThrow(
    /mine, logZ: bias .0\.\d+ ± 0\.\d+ over 60 repetitions, beyond/,
  );
  await expect(unsplit).toBeUnbiased({ tolerance: 0.5, workers: 1 });
});

test("toHaveRmseBelow", async () => {
  await expect(sound).toHaveRmseBelow(0.1, { workers: 1 });
  await expect(expect(sound).toHaveRmseBelow(0.001, { workers: 1 })).rejects.toThrow(/rmse 0\.\d+ ± .* beyond 0\.001/);
});

test("toBeNoWorseThan", async () => {
  const baseline = join(scratchFolder(), "baseline.json");
  await expect(sound).toBeNoWorseThan(baseline, { update: true, workers: 1 });
  await expect(expect(unsplit).toBeNoWorseThan(baseline, { workers: 1 })).rejects.toThrow(/Bias regressed/);
});

test("no assertion passes for want of something to judge", async () => {
  const options = { workers: 1, repetitions: 2 };
  await expect(expect(sound).toHaveRmseBelow(1, { ...options, quantity: "logz" })).rejects.toThrow(
    /Did you mean "logZ"/,
  );
  await expect(expect(sound).toBeUnbiased(options)).rejects.toThrow(/20 repetitions/);
  await expect(expect(sound).toHaveRmseBelow(1, { ...options, set: { "sampler.draws": 10 } })).rejects.toThrow(
    /failed 2 of 2/,
  );
});
