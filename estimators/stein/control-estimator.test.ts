import { expect, test } from "vitest";
import { z } from "zod";
import { rowByRow } from "../../numerics/density.ts";
import { fromColumns } from "../../numerics/linear-algebra/matrix.ts";
import { measuresOf, runHere, score } from "../../runner/experiments.fixture.ts";

test("on tasks with their own distributions, held-out fits are unbiased and beat the plain mean", async () => {
  const settings = { tasks: "related", draws: [300, 200] };
  const estimators = [
    { use: "mc", ...settings },
    { use: "control-functional", ...settings, centres: 30, ridge: 0.03 },
    { use: "vv-cv-exact", ...settings, centres: 30, penalty: 1e-3 },
    { use: "vv-cv-learnt", ...settings, centres: 20, epochs: 25 },
  ];
  const experiment = { repetitions: 40, target: { use: "south-pair", variance: 2 }, estimators };
  const [plain, ...controlled] = await measuresOf(experiment, "integral[2]");
  expect(score(plain.mean, 3)).toBeLessThan(4.5);
  expect([plain, ...controlled].map(({ totalCost }) => totalCost.evaluations)).toEqual([500, 1000, 1500, 1500]);
  for (const { mean, variance } of controlled) {
    expect(score(mean, 3)).toBeLessThan(4.5);
    expect(variance.value).toBeLessThan(plain.variance.value);
  }
});

test("separate tasks each take their own stretch of the draws, with its scores", async () => {
  const estimators = ["mc", "zero-variance"].map((use) => ({ use, tasks: "separate" }));
  const experiment = {
    repetitions: 200,
    target: { use: "gaussian", mean: [1, 5] },
    sampler: { draws: 40 },
    estimators,
  };
  const [plain, exact] = await measuresOf(experiment, "mean[2]");
  expect(score(plain.variance, 1 / 20)).toBeLessThan(4.5);
  expect(exact.rmse.value).toBeLessThan(1e-9);
});

const halfNormal = {
  id: "half-normal",
  summary: "Its density does not vanish at its bound",
  options: z.strictObject({}),
  build: () => ({
    dimension: 1,
    bounds: [[0, Infinity]],
    logDensity: rowByRow(([x]) => -(x * x) / 2),
    gradient: (points, out) => out.values.set(points.values.map((x) => -x)),
    samplePosterior: (rng, rows) => fromColumns([rng.normals(new Float64Array(rows)).map(Math.abs)]),
  }),
};

test("a bound does no harm by default, and is a failure in the original coordinates", async () => {
  const on = (coordinates) => {
    const estimators = [{ use: "zero-variance", degree: 1, coordinates }];
    return measuresOf({ repetitions: 30, target: { use: halfNormal }, sampler: { draws: 400 }, estimators }, "mean[1]");
  };
  const [{ mean }] = await on("unconstrained");
  expect(score(mean, Math.sqrt(2 / Math.PI))).toBeLessThan(4.5);
  await expect(on("original")).rejects.toThrow(/does not average to zero/);
});

test.each([
  ["gaussian", { use: "stein-cv", tasks: "related" }, /needs relatedTasks/],
  ["goodwin", { use: "zero-variance" }, /needs gradient/],
  ["gaussian", { use: "mc", draws: 5 }, /for related tasks/],
  ["borehole", { use: "mc", tasks: "related", draws: [5, 5, 5] }, /list of 2/],
  ["borehole", { use: "mc", tasks: "related", quantities: ["secondMoment"] }, /one quantity/],
  ["gaussian", { use: "stein-cv", kernel: { use: "polynomial" }, tuning: {} }, /no length to tune/],
  ["gaussian", { use: "control-functional", kernel: { use: "second-order", squaredLength: [1, 2] } }, /list of 1/],
])("on %s, %j is refused", async (target, estimator, message) => {
  await expect(runHere({ repetitions: 1, target, estimators: [estimator] })).rejects.toThrow(message);
});
