import { expect, test } from "vitest";
import { targetOf } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { contourMc } from "./contour-mc.ts";
import { EXAMPLE_SPACE } from "./example.ts";
import { reversibleJump } from "./reversible-jump.ts";
import { instability, stageOptions, stagesOf } from "./stages.ts";

test("a region that the chain cannot reach is a failure", async () => {
  const target = await targetOf({
    use: "finite-states",
    masses: [[1], [1]],
    proposal: [
      [1, 0],
      [1, 1],
    ],
  });
  expect(() => runOn(contourMc, { target }, { draws: 1000 })).toThrow("Region 2 got 0.000");
  expect(() => runOn(reversibleJump, { target }, { draws: 1000 })).toThrow("never changed region");
});

test("the paper's schedule has 17 stages, whose gains follow δ ← √(1 + δ) - 1", () => {
  const stages = stagesOf(stageOptions.parse({ lastGain: 1e-6, firstSteps: 1000 }), 0);
  expect(stages).toHaveLength(17);
  expect(Math.abs(stages.reduce((total, { steps }) => total + steps, 0) - 1_968_523)).toBeLessThan(3);
  expect(Math.expm1(stages[1].logFactor)).toBeCloseTo(Math.sqrt(1.1) - 1, 14);
});

test("a stage ends once its frequencies are stable", async () => {
  expect(instability(Float64Array.of(0.5, 0.5, 0), Float64Array.of(0.6, 0.4, 0))).toBeCloseTo(0.4 / 3, 12);
  const target = await targetOf(EXAMPLE_SPACE);
  const options = { lastGain: 0.1, firstSteps: 100_000, stability: { batch: 1000, below: 0.5 } };
  expect(runOn(contourMc, { target }, options).diagnostics.jumps).toBeLessThan(2000);
});
