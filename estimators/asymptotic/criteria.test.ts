import { expect, test } from "vitest";
import { targetOf } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { aic, bic } from "./criteria.ts";

test("the criteria of the BOD data follow from its highest log likelihood, -13.2073561", async () => {
  const target = await targetOf("bod");
  expect(runOn(bic, { target }, { observations: 6, starts: 20 }).logZ).toBeCloseTo(-14.9991155, 6);
  expect(runOn(aic, { target }, { starts: 20 }).aic).toBeCloseTo(4 + 2 * 13.2073561, 6);
});

test("the best draw may stand in for the maximum", () => {
  const context = { target: { dimension: 3 }, draws: { logLikelihood: Float64Array.of(-9, -4, -5) } };
  expect(runOn(aic, context, { maximum: "best-draw" }).aic).toBe(14);
});
