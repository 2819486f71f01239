import { describe, expect, test } from "vitest";
import { z } from "zod";
import { defineEstimator, estimatorOption } from "../../estimators/contract.ts";
import { summarise } from "../../results/measures/summarise.ts";
import { measuresOf, runHere, score, seriesOf } from "../experiments.fixture.ts";

const custom = (run, extras) => ({
  use: defineEstimator({ id: "custom", summary: "", options: z.strictObject({}), needs: [], run, ...extras }),
});
const once = async (estimator, extras) =>
  (await seriesOf({ repetitions: 1, target: "gaussian", estimators: [estimator], ...extras }))[0];

describe("what an estimator returns", () => {
  test.each([
    [{ logZ: Number.NaN }, "not-finite", /was NaN/],
    [{ logZ: Infinity }, "not-finite", /was Infinity/],
    [{ logZ: 0, mean: [-Infinity] }, "not-finite", /mean/],
    [{ logZ: "1" }, "error", /must be a number/],
    [{ logZ: { value: 0, stdError: -1 } }, "error", /stdError/],
    [{ mean: [1, 2] }, "error", /2 coordinates, but its truth has 1/],
    [{ logZ: 2, sign: -1 }, "error", /sign inside its quantity/],
    [{ logZ: { value: [2], sign: -1 } }, "error", /only a single number has a sign/],
    [{}, "error", /no quantity/],
    [undefined, "error", /Expected an object/],
  ])("%j is a counted failure", async (estimate, kind, reason) => {
    const { failures, quantities } = await once(custom(() => estimate));
    expect(failures.get(0)).toEqual({ kind, reason: expect.stringMatching(reason) });
    expect(quantities.size).toBe(0);
  });

  test.each([
    [-Infinity, -Infinity, 0],
    [{ value: 2, sign: -1 }, 2, -1],
  ])("log Z = %j is a result with a sign", async (logZ, value, sign) => {
    const { failures, quantities } = await once(custom(() => ({ logZ })));
    expect([failures.size, quantities.get("logZ").estimate[0], quantities.get("logZ").sign[0]]).toEqual([
      0,
      value,
      sign,
    ]);
  });

  test("vectors, traces, diagnostics and tables are all stored", async () => {
    const estimate = {
      logZ: { value: 1, trace: [{ step: 10, value: 3, stdError: 2 }] },
      mean: [4],
      diagnostics: { iterations: 7 },
      tables: { ancestors: [{ generation: 1 }] },
    };
    const { quantities, diagnostics, tables } = await once(custom(async () => estimate));
    expect([...quantities.keys()]).toEqual(["logZ", "logZ@10", "mean[1]"]);
    expect(quantities.get("logZ@10")).toMatchObject({
      stdError: Float64Array.of(2),
      truth: Float64Array.of(0),
      truthKind: "exact",
    });
    expect([diagnostics.get("iterations")[0], tables.get("ancestors").get(0)]).toEqual([7, [{ generation: 1 }]]);
  });

  test("a throw costs that variant that repetition and nothing else", async () => {
    const flaky = custom(({ rng }) => {
      if (rng.uniform() < 0.5) throw new Error("Unlucky.");
      return { logZ: 1 };
    });
    const [first, second] = summarise(
      await runHere({ repetitions: 60, target: "gaussian", estimators: [flaky, "prior-mc"] }),
    ).variants;
    expect(first.failed).toBeGreaterThan(5);
    expect([first.quantities[0].mean.value, second.failed]).toEqual([1, 0]);
  });
});

test("an estimator is given what it declares and no more", async () => {
  let seen;
  await once(
    custom(
      (context) => {
        seen = context;
      },
      { needs: ["logPrior"] },
    ),
  );
  expect(Object.keys(seen.target)).toEqual(["dimension", "bounds", "bijection", "logPrior"]);
  expect([seen.draws, seen.truth, seen.tempered]).toEqual([undefined, undefined, undefined]);
});

test("variants share their draws, and each is charged for the stages that it uses", async () => {
  const seen = [];
  // The estimator itself gets a copy, so each looks through a stage of its own.
  const stage = { options: z.object({}), needs: ["posteriorDraws"], run: ({ draws }) => seen.push(draws) };
  const spy = custom(({ shared }) => ({ logZ: shared({ ...stage, id: `${seen.length}` }, {}) }), {
    needs: ["posteriorDraws"],
  });
  const estimators = [
    spy,
    { ...spy, label: "other", sampler: { use: "exact", draws: 100 } },
    "bridge",
    "importance",
    "prior-mc",
  ];
  const measures = await measuresOf({ repetitions: 1, target: "gaussian", sampler: { draws: 100 }, estimators });
  expect(seen[1]).toBe(seen[0]);
  expect(measures.map(({ ownCost, totalCost }) => [ownCost.evaluations, totalCost.evaluations])).toEqual([
    [0, 100],
    [0, 100],
    [50, 150],
    [100, 200],
    [100, 100],
  ]);
});

test("a stage that runs once a cell is charged alike in every repetition, by kind", async () => {
  const [{ sharedCost }] = await seriesOf({ repetitions: 3, target: "gaussian", estimators: ["laplace"] });
  expect([...sharedCost.hessians]).toEqual([4, 4, 4]);
  expect(new Set(sharedCost.gradients).size).toBe(1);
});

test("an estimator can run another on a derived target, at its own cost", async () => {
  const options = z.strictObject({ inner: estimatorOption });
  const squared = custom(
    ({ target, estimate }, { inner }) => {
      const logDensity = (points, out) => {
        target.logDensity(points, out);
        out.set(out.map((value) => 2 * value));
      };
      return estimate(inner, { dimension: 1, logDensity });
    },
    { options, needs: ["logDensity"], delegates: ["inner"] },
  );
  const inner = { use: "importance", proposal: { use: "fixed" }, draws: 300 };
  const [{ mean, ownCost }] = await measuresOf({
    repetitions: 30,
    target: "gaussian",
    estimators: [{ ...squared, inner }],
  });
  expect(score(mean, -Math.log(2 * Math.sqrt(Math.PI)))).toBeLessThan(4.5);
  expect(ownCost.evaluations).toBe(300);
  await expect(once({ ...squared, inner: { use: "brige" } })).rejects.toThrow(/inner.use: .* Did you mean "bridge"/);
});

describe("truths", () => {
  const data = { inline: { y: [1, 1, 0] } };

  test("a declared value is a reference with its error, and a target may have none", async () => {
    const target = { use: "logistic-regression", data };
    const declared = await once("laplace", { target: { ...target, truth: { logZ: { value: -2, stdError: 0.1 } } } });
    expect(declared.quantities.get("logZ")).toMatchObject({ truthKind: "reference", truthError: Float64Array.of(0.1) });
    expect((await once("laplace", { target })).quantities.get("logZ").truth).toBeUndefined();
  });

  test("a reference run supplies the truth and its error, at no cost to the variants", async () => {
    const reference = { estimators: [{ use: "prior-mc", draws: 5000 }], repetitions: 40 };
    // By symmetry, one observation has probability 1/2.
    const target = { use: "logistic-regression", data: { inline: { y: [1] } }, reference };
    const { quantities, ownCost, sharedCost } = await once({ use: "prior-mc", draws: 10 }, { target });
    const { truth, truthError } = quantities.get("logZ");
    expect(score({ value: truth[0], mcse: truthError[0] }, Math.log(0.5))).toBeLessThan(4.5);
    expect([ownCost.densities[0], sharedCost.densities]).toEqual([10, undefined]);
  });

  test("a stand-in replaces missing data, and drops the truth declared for them", async () => {
    const target = { use: "logistic-regression", data: { file: "absent.csv" }, truth: { logZ: -9 }, standIn: { data } };
    const run = await runHere({ repetitions: 1, target, estimators: ["laplace"] });
    expect(run.manifest.cells[0].missingData).toBe("absent.csv");
    expect([...run.series.values()][0].quantities.get("logZ").truth).toBeUndefined();
  });
});

test("a program's own estimator cannot spoil the draws of the next", async () => {
  const spoiler = custom(({ draws }) => ({ logZ: draws.logDensity.sort()[0] }), { needs: ["posteriorDraws"] });
  const experiment = { repetitions: 1, target: "gaussian", sampler: { draws: 100 } };
  const [, after] = await seriesOf({ ...experiment, estimators: [spoiler, "thames"] });
  const [alone] = await seriesOf({ ...experiment, estimators: ["thames"] });
  expect(after.quantities.get("logZ").estimate).toEqual(alone.quantities.get("logZ").estimate);
});
