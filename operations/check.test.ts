import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { defineEstimator } from "../estimators/contract.ts";
import { SEED, scratchFolder } from "../runner/experiments.fixture.ts";
import { check } from "./check.ts";

const mine = (run, extras) => ({
  use: defineEstimator({ id: "mine", summary: "", options: z.strictObject({}), needs: [], run, ...extras }),
});
const noisy = (change = (logZ) => logZ, extras = {}) =>
  mine((context) => ({ logZ: change({ value: context.rng.normal(), stdError: 1 }, context) }), extras);
const BASE = {
  seed: SEED,
  repetitions: 200,
  target: "gaussian",
  estimators: [noisy()],
  gate: { falseAlarmRate: 1e-3 },
};

/** Stores a baseline of the first experiment, and checks the second under another seed. */
async function checked(before, after) {
  const baseline = join(scratchFolder(), "baseline.json");
  await check({ ...BASE, ...before }, { baseline, update: true, workers: 1 });
  const { passed, rows, text } = await check(
    { ...BASE, ...before, seed: SEED + 1, ...after },
    { baseline, workers: 1 },
  );
  const found = rows.flatMap(({ changes }) =>
    changes.filter(({ finding }) => finding).map(({ measure, finding }) => `${measure} ${finding.kind}`),
  );
  return { passed, statuses: rows.map(({ status }) => status), found, text };
}

const scaled = (factor) => ({ estimators: [noisy(({ value }) => ({ value: factor * value, stdError: factor }))] });

describe("passes", () => {
  test("identical numbers", async () => {
    expect(await checked({}, { seed: SEED })).toMatchObject({ passed: true, statuses: ["identical"] });
  });

  test("another seed and number of repetitions, and says what it could have detected", async () => {
    const { text, ...result } = await checked({}, { repetitions: 90 });
    expect(result).toMatchObject({ passed: true, statuses: ["passed"] });
    expect(text.replace(/\s+/g, " ")).toMatch(/smallest detectable change .* a bias of 0\.\d+ standard deviations/);
    expect((await checked({}, { repetitions: 3 })).text.replace(/\s+/g, " ")).toContain("too few repetitions");
  });

  test("an improvement and a new row", async () => {
    const estimators = [...scaled(0.3).estimators, "laplace"];
    expect(await checked({}, { estimators })).toMatchObject({ passed: true, statuses: ["improved", "new"] });
  });

  test("a change that is significant but not material, until the file says that it is", async () => {
    expect((await checked({ repetitions: 20_000 }, scaled(1.1))).passed).toBe(true);
    expect((await checked({ repetitions: 20_000, gate: { spread: 0.02 } }, scaled(1.1))).found).toEqual([
      "spread regressed",
    ]);
  });

  test("a rough reference truth and a fitted stage, though both move with the seed", async () => {
    const target = {
      use: "logistic-regression",
      data: { inline: { y: [1] } },
      reference: { estimators: [{ use: "prior-mc", draws: 5 }], repetitions: 2 },
    };
    const stage = { id: "pilot", per: "cell", needs: [], options: z.strictObject({}), run: ({ rng }) => rng.normal() };
    const estimators = [
      { use: "prior-mc", draws: 500 },
      mine(({ shared, rng }) => ({ logZ: shared(stage, {}) + 0.01 * rng.normal() })),
    ];
    expect(await checked({ target, estimators }, {})).toMatchObject({ passed: true, found: [] });
  });
});

describe("fails", () => {
  const spend =
    (count) =>
    (logZ, { target, rng }) => {
      target.logLikelihood(target.samplePrior(rng, count), new Float64Array(count));
      return logZ;
    };
  const needs = ["samplePrior", "logLikelihood"];

  test.each([
    ["bias", noisy((logZ) => ({ ...logZ, value: logZ.value + 1.5 }))],
    ["spread", scaled(3).estimators[0]],
    ["rmse", scaled(3).estimators[0]],
    ["coverage", noisy((logZ) => ({ ...logZ, stdError: 0.3 }))],
    ["failures", noisy((logZ, { rng }) => (rng.uniform() < 0.25 ? Number.NaN : logZ))],
    ["failures", noisy(() => Number.NaN)],
    ["non-positive", noisy((logZ, { rng }) => ({ ...logZ, sign: rng.uniform() < 0.25 ? -1 : 1 }))],
    ["evaluations", noisy(spend(13), { needs })],
  ])("worse %s", async (measure, estimator) => {
    const { passed, found } = await checked({ estimators: [noisy(spend(10), { needs })] }, { estimators: [estimator] });
    expect([passed, found]).toEqual([false, expect.arrayContaining([`${measure} regressed`])]);
  });

  test("a move either way where there is no truth", async () => {
    const estimating = (centre) => ({ estimators: [mine(({ rng }) => ({ score: centre + rng.normal() }))] });
    expect((await checked(estimating(-8000), estimating(-7998))).found).toEqual(["mean regressed"]);
  });

  test("a deterministic error that grows, even in one repetition, unless by rounding", async () => {
    const giving = (logZ) => ({ repetitions: 1, estimators: [mine(() => ({ logZ }), { deterministic: true })] });
    expect((await checked(giving(0.1), giving(-0.2))).found).toEqual(["rmse regressed"]);
    expect((await checked(giving(1e-15), giving(1e-12))).passed).toBe(true);
  });

  test.each([
    [{ target: { use: "gaussian", dimension: 2 } }, "options of the target gaussian changed"],
    [{ estimators: ["laplace"] }, "mine, logZ: The baseline has this row"],
    [{ estimators: [noisy(({ value }) => value)] }, "no longer reports an error"],
  ])("and names %j", async (change, message) => {
    expect(await checked({}, change)).toMatchObject({ passed: false, text: expect.stringContaining(message) });
  });

  test("and names a changed data file", async () => {
    const [file, baseline] = ["table.csv", "baseline.json"].map((name) => join(scratchFolder(), name));
    const experiment = { ...BASE, target: { use: "gaussian-mean", data: { file } } };
    writeFileSync(file, "y\n1\n2\n");
    await check(experiment, { baseline, update: true });
    writeFileSync(file, "y\n1\n3\n");
    const { passed, rows } = await check(experiment, { baseline });
    expect([passed, rows[0].reason]).toEqual([false, `The target's file ${file} changed.`]);
  });
});

describe("a baseline file", () => {
  test("does not depend on the order of variants, and an added one only adds lines", async () => {
    const baseline = join(scratchFolder(), "deep", "baseline.json");
    const linesWith = async (estimators) => {
      await check(
        { ...BASE, repetitions: 20, sampler: { draws: 100 }, estimators },
        { baseline, update: true, workers: 1 },
      );
      return readFileSync(baseline, "utf8").split("\n");
    };
    const lines = await linesWith(["thames", "bridge"]);
    expect(lines.length).toBeLessThan(70);
    expect(await linesWith(["bridge", "thames"])).toEqual(lines);
    expect(await linesWith(["bridge", "prior-mc", "thames"])).toEqual(expect.arrayContaining(lines));
  });

  test.each([
    ['{ "name": "a package" }', /not a baseline/],
    ["seed: 1", /not valid JSON/],
    ['{ "format": 2 }', /newer evidence-bench/],
  ])("of %s is neither used nor overwritten", async (text, message) => {
    const baseline = join(scratchFolder(), "baseline.json");
    writeFileSync(baseline, text);
    for (const update of [false, true]) await expect(check(BASE, { baseline, update })).rejects.toThrow(message);
    expect(readFileSync(baseline, "utf8")).toBe(text);
  });

  test("is not stored in part, nor for an estimator that always fails", async () => {
    const options = { baseline: join(scratchFolder(), "baseline.json"), update: true };
    await expect(check(BASE, { ...options, only: ["mine"] })).rejects.toThrow(/would drop the other rows/);
    await expect(check({ ...BASE, estimators: [noisy(() => Number.NaN)] }, options)).rejects.toThrow(
      /Every repetition of mine failed/,
    );
  });
});
