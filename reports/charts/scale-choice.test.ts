import { expect, test } from "vitest";
import { magnitudeScale } from "./scale-choice.ts";

test("an error bar that nears zero does not flatten a log scale", () => {
  const [low, high] = magnitudeScale([0.1, 0.2], [1e-20, 0.3]).scale.domain;
  expect([low < 0.1, high > 0.3, high / low < 20]).toEqual([true, true, true]);
});

test("an estimator that is exact but for rounding is drawn at zero", () => {
  const { kind, scale } = magnitudeScale([2e-16, 0.01, 0.1, 30]);
  expect([kind, scale.constant]).toEqual(["symlog", 0.001]);
});
