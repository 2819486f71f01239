import { expect, test } from "vitest";
import { measuresOf, score } from "../../runner/experiments.fixture.ts";
import { linear, REGRESSION } from "./regression.fixture.ts";

const PROPOSAL = { use: "laplace", degrees: 5, inflation: 3 };

test.each([
  ["blocks", { move: { use: "random-walk", blocks: 2, tuning: "thresholds", shapeFrom: "previous" } }],
  ["the original coordinates", { move: { use: "random-walk" }, coordinates: "original", effectiveSize: "largest" }],
  ["a path from a proposal", { proposal: PROPOSAL, resample: "after", resampling: "systematic" }],
  ["data tempering", { batches: 4, schedule: linear(1), resample: "never" }],
  ["independent forward kernels", { move: { use: "unadjusted", relativeScale: 1.5 } }],
  ["the optimal backward kernel", { move: { use: "unadjusted", persistence: 1 } }],
  [
    "a plain backward kernel",
    { move: { use: "unadjusted", persistence: 1, relativeScale: 0.15, backward: "forward" } },
  ],
])("Z is unbiased with %s", async (_, options) => {
  const estimators = [{ use: "smc", pilot: 50, sweeps: 1, schedule: linear(3), ...options }];
  const [{ relative }] = await measuresOf({ target: REGRESSION, estimators, repetitions: 60 });
  expect(score(relative.bias)).toBeLessThan(4);
  expect(relative.bias.mcse).toBeLessThan(0.06);
});

test("the sampler's one run gives both its estimate and the other variants' draws", async () => {
  const [own, reciprocal] = await measuresOf({
    target: REGRESSION,
    sampler: { use: "smc", draws: 400, sweeps: 1 },
    estimators: ["smc-sampler", "gelfand-dey"],
    repetitions: 12,
  });
  expect(own.totalCost.evaluations).toBe(reciprocal.totalCost.evaluations);
  for (const { bias } of [own, reciprocal]) expect(Math.abs(bias.value)).toBeLessThan(4.5 * bias.mcse + 0.01);
});

test.each(["unequal-modes", "curved-ridge", "plateaus", "heavy-tails", "corner-peak"])(
  "the default schedule and moves find the evidence of %s",
  async (use) => {
    const estimators = [{ use: "smc", particles: 500 }];
    const [{ bias, reportedError }] = await measuresOf({ target: { use }, estimators, repetitions: 4 });
    expect(reportedError.value).toBeLessThan(0.25);
    expect(Math.abs(bias.value)).toBeLessThan((4.5 * reportedError.value) / Math.sqrt(4));
  },
);
