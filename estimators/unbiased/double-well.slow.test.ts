import { expect, test } from "vitest";
import { measuresOf, score } from "../../runner/experiments.fixture.ts";

test("by default, the geometric path gets across the double well's change of mode", async () => {
  const estimators = [{ use: "unbiased-path-sampling", path: "geometric", replicates: 10, slopePilots: 5 }];
  const [{ mean }] = await measuresOf({ target: "double-well", estimators, repetitions: 40 });
  // Chains that keep to the posterior's well are 5 too high.
  expect(mean.mcse).toBeLessThan(0.8);
  expect(score(mean, -6.895618)).toBeLessThan(4.5);
}, 60_000);
