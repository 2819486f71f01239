import { expect, test } from "vitest";
import { measuresOf, score } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { harmonicTail } from "./harmonic-tail.ts";
import { harmonicTailTheory } from "./harmonic-tail-theory.ts";

test.each([0.01, 3])("in two dimensions, a variance ratio of %f gives the shape 1 / (1 + ratio)", async (variance) => {
  const target = { use: "gaussian-data-free", dimension: 2, variance };
  const experiment = { target, estimators: ["harmonic-tail"], sampler: { draws: 2000 }, repetitions: 30 };
  const [{ mean }] = await measuresOf(experiment, "tailShape");
  expect(score(mean, 1 / (1 + variance))).toBeLessThan(4.5);
});

test("the partial integral is the mean of 1 / L, capped at Y", () => {
  const logLikelihood = Float64Array.of(1, 2, 16, 1).map((y) => 7 - Math.log(y));
  const { logY, measure, integral } = runOn(harmonicTail, { draws: { logLikelihood } }, { table: true }).tables
    .tail[30];
  expect(logY).toBeCloseTo(Math.log(4), 12);
  expect(measure).toBe(0.25);
  expect(integral).toBeCloseTo((1 + 2 + 4 + 1) / 4 - 1, 12);
});

test.each([1, 5])("in %i dimensions, the theory integrates to ((1 + b) / b)^(d / 2)", (dimension) => {
  const { tail } = runOn(harmonicTailTheory, { target: { dimension } }, { varianceRatio: 0.6, reach: 60 }).tables;
  expect(tail.at(-1).integral + 1).toBeCloseTo((1.6 / 0.6) ** (dimension / 2), 8);
});
