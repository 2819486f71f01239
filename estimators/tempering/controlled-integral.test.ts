import { expect, test } from "vitest";
import { measuresOf, runHere, score } from "../../runner/experiments.fixture.ts";
import { ladder, SUMS, target } from "./models.fixture.ts";

const sums = Object.fromEntries(SUMS);
const controlled = (control, rule = "corrected") => ({ use: "thermodynamic", ladder, rule, control });

test("on a normal model, polynomials give the rule's exact sum, at one gradient a draw", async () => {
  const estimators = [
    controlled({ use: "zero-variance" }, "trapezium"),
    controlled({ use: "zero-variance", degree: 4, split: false, centre: false }),
    controlled({ use: "zero-variance", degree: 4 }),
  ];
  const results = await measuresOf({ repetitions: 2, target, sampler: { draws: 100 }, estimators });
  const expected = [sums.trapezium, sums.corrected, sums.corrected];
  expect(results.map(({ mean }) => mean.value)).toEqual(expected.map((sum) => expect.closeTo(sum, 6)));
  expect(results.map(({ totalCost }) => totalCost.evaluations)).toEqual([600, 600, 600]);
});

test("on a bounded model, joint fits tend to the rule's sum with an honest error", async () => {
  const [exact, plain, joint] = await measuresOf({
    repetitions: 40,
    target: { use: "van-der-pol", data: { inline: { time: [1], y: [1.7] } }, solverSteps: 6 },
    sampler: { draws: 150 },
    estimators: [
      { use: "thermodynamic-exact", ladder, rule: "corrected" },
      controlled(undefined),
      controlled({ use: "vv-cv-fixed", centres: 20, epochs: 20, group: 2 }),
    ],
  });
  expect(score(joint.mean, exact.mean.value)).toBeLessThan(4.5);
  expect(joint.variance.value).toBeLessThan(plain.variance.value);
  expect(score(joint.variance, joint.reportedError.value ** 2)).toBeLessThan(4.5);
});

test("a control needs the gradient", async () => {
  const estimators = [controlled({ use: "zero-variance" })];
  await expect(runHere({ repetitions: 1, target: "goodwin", estimators })).rejects.toThrow(/needs gradient/);
});
