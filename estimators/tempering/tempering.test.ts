import { expect, test } from "vitest";
import { evaluate } from "../../numerics/density.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { measuresOf, SEED, score, targetOf } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { temperaturesOf } from "./ladder.ts";
import { ladder, MEANS, RECOVERED, SUMS, target, VARIANCES } from "./models.fixture.ts";
import { steppingStone } from "./stepping-stone.ts";
import { thermodynamic } from "./thermodynamic.ts";

/** Two draws at each rung that have exactly these means and variances. */
const tempered = () =>
  MEANS.map((centre, k) => ({
    logLikelihood: Float64Array.of(-1, 1).map((side) => centre + side * Math.sqrt(VARIANCES[k] / 2)),
  }));

test("tempered draws have the exact mean and mean square of the log likelihood", async () => {
  const { sampleTempered, logLikelihood } = await targetOf(target);
  for (const [index, temperature] of ladder.entries()) {
    const values = evaluate(logLikelihood, sampleTempered(new Random(`${SEED}`), 1e5, temperature));
    const squares = values.map((value) => value ** 2);
    expect(Math.abs(mean(values) - MEANS[index])).toBeLessThan(4.5 * Math.sqrt(VARIANCES[index] / 1e5));
    expect(Math.abs(mean(squares) - VARIANCES[index] - MEANS[index] ** 2)).toBeLessThan(
      4.5 * Math.sqrt(variance(squares) / 1e5),
    );
  }
});

test.each(SUMS)("the %s rule gives its exact sum", (rule, expected) => {
  expect(runOn(thermodynamic, { tempered }, { ladder, rule }).logZ.value).toBeCloseTo(expected, 8);
});

test("thermodynamic integration tends to the rule's sum with the predicted variance, and stepping stones to Z", async () => {
  const estimators = ["thermodynamic", "stepping-stone"].map((use) => ({ use, ladder }));
  const [integral, stones] = await measuresOf({ repetitions: 1000, target, sampler: { draws: 200 }, estimators });
  expect(score(integral.mean, -6.440989125)).toBeLessThan(4.5);
  expect(
    score(integral.variance, (0.125 ** 2 * VARIANCES[0] + 0.5 ** 2 * VARIANCES[1] + 0.375 ** 2 * VARIANCES[2]) / 200),
  ).toBeLessThan(4.5);
  expect(score(stones.relative.bias)).toBeLessThan(4.5);
  expect([integral.totalCost.evaluations, stones.totalCost.evaluations]).toEqual([600, 400]);
});

test("the quintic ladder has the exact bias on the two-dimensional model recovered from the paper", async () => {
  const estimators = ["thermodynamic", { use: "thermodynamic", ladder: "uniform" }];
  const [quintic, uniform] = await measuresOf({
    repetitions: 100,
    target: RECOVERED,
    sampler: { draws: 1000 },
    estimators,
  });
  expect(score(quintic.bias, -0.1732)).toBeLessThan(4.5);
  expect(score(uniform.bias, -47.388)).toBeLessThan(4.5);
});

test("a likelihood that vanishes on part of the prior defeats the integral but not the stepping stones", () => {
  const vanishing = (temperatures) =>
    temperatures.map((t) => ({ logLikelihood: Float64Array.of(t === 0 ? -Infinity : 0, 0) }));
  expect(() => runOn(thermodynamic, { tempered: vanishing })).toThrow(/temperature 0 is -Infinity/);
  expect(runOn(steppingStone, { tempered: vanishing }).logZ.value).toBeCloseTo(Math.log(0.5), 12);
});

test.each([
  ["uniform", [0.25, 0.5, 0.75]],
  ["prior", [1 / 16, 0.25, 9 / 16]],
  ["posterior", [7 / 16, 0.75, 15 / 16]],
  ["centred", [0.375, 0.5, 0.625]],
  ["extremes", [0.125, 0.5, 0.875]],
])("the %s ladder", (name, inner) => {
  expect(temperaturesOf({ ladder: name, intervals: 4, power: 2 })).toEqual([0, ...inner, 1]);
});
