import { expect, test } from "vitest";
import { targetOf } from "../../runner/experiments.fixture.ts";

test("the reference shares match an independent average, whose log evidences are good to 0.007", async () => {
  const inline = { a: [-1.5, -1, 0, 0.5, 1, 2], b: [0.5, -1, 1, -0.5, 1.5, -1], y: [-1.9, -2.4, 0.6, -3.7, 0.4, -4.9] };
  const target = await targetOf({ use: "mlp-regression", data: { inline }, prior: { scale: 10 }, priorDraws: 20_000 });
  const { value, stdError } = target.truth().share;
  for (const [index, expected] of [0.173, 0.288, 0.292, 0.247].entries()) {
    expect(stdError[index]).toBeLessThan(0.01);
    expect(Math.abs(value[index] - expected)).toBeLessThan(4 * Math.hypot(stdError[index], 0.007 * expected));
  }
});

test("data that few prior draws fit get no reference", async () => {
  const data = { file: "ripley-synth-train.csv", response: "class" };
  const target = await targetOf({ use: "mlp-classification", data, units: [1, 2], priorDraws: 1000 });
  expect(() => target.truth()).toThrow("Too few");
});
