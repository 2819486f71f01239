import { expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { measuresOf, SEED, score, targetOf } from "../../runner/experiments.fixture.ts";
import { independentDraws } from "../../samplers/tempered-density.ts";
import { runOn } from "../harness.fixture.ts";
import { simsWaggonerZha } from "./sims-waggoner-zha.ts";

const target = await targetOf({ use: "gaussian", mean: [1, -2], logZ: -3 });
const draws = independentDraws(target, 1, target.samplePosterior(new Random(`${SEED} draws`), 2000));

test("with the cut below the whole shell, none of its mass is lost", () => {
  expect(runOn(simsWaggonerZha, { target, draws }, { mass: 1 }).diagnostics.regionMass).toBe(1);
});

test("a cut that no point of the shell passes is a failure", () => {
  expect(() => runOn(simsWaggonerZha, { target, draws }, { mass: 1e-6 })).toThrow("Raise mass or draws");
});

test("the cut keeps the weight within a bound that its shell crosses", async () => {
  const [{ bias }] = await measuresOf({
    target: { use: "conjugate-regression", data: { inline: { y: [1.2, 2.5, -0.4] } }, prior: { shape: 2 } },
    sampler: { draws: 1000 },
    estimators: [{ use: "sims-waggoner-zha", coordinates: "original", fit: "mean-covariance" }],
    repetitions: 30,
  });
  expect(score(bias)).toBeLessThan(4.5);
});
