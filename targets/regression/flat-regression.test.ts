import { expect, test } from "vitest";
import { targetOf } from "../../runner/experiments.fixture.ts";

const stackloss = { use: "flat-regression", data: { file: "stackloss.csv", response: "stack_loss" } };

test("the leave-one-out loss of the stack loss data is that of 21 separate fits", async () => {
  expect((await targetOf(stackloss)).truth()["predictiveLoss.1"].value).toBeCloseTo(2.797568, 6);
});

test("a training set that leaves the posterior improper, or the error without a mean, is refused", async () => {
  const { validationTempering, squaredError } = await targetOf(stackloss);
  expect(() => validationTempering([...Array(17).keys()])).toThrow("more than 4 training rows");
  expect(() => squaredError([...Array(15).keys()])).toThrow("under 7 training rows");
  const data = { inline: { x: [0, 0, 0, 0, 1], y: [1, 3, 2, 5, 4] } };
  const collinear = await targetOf({ use: "flat-regression", data });
  expect(() => collinear.validationTempering([4])).toThrow("not positive definite");
  expect(collinear.truth()["predictiveLoss.1"]).toBeUndefined();
});
