import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";

const options = {
  use: "sensor-localisation",
  sensors: [
    [-3, 0],
    [3, 0],
  ],
};

test("the likelihood is that of every reading", async () => {
  const inline = { left: [-60, -70, -62], right: [-50, -41, -45] };
  const { logLikelihood } = await targetOf({ ...options, data: { inline } });
  const misfit = (readings, square) => readings.reduce((total, y) => total + (y + 20 * Math.log(square)) ** 2, 0);
  const expected = -3 * Math.log(50 * Math.PI) - (misfit(inline.left, 20) + misfit(inline.right, 8)) / 50;
  expect(evaluateAt(logLikelihood, Float64Array.of(1, 2))).toBeCloseTo(expected, 11);
});

test("the truth takes in both mirror images that two sensors leave", async () => {
  const { truth } = await targetOf({ ...options, data: { simulate: { rows: 20, position: [0, 4] } } });
  const { mean, secondMoment } = truth();
  expect(mean.value[1]).toBeCloseTo(0, 7);
  expect(secondMoment.value[1]).toBeGreaterThan(9);
});

test("a column is needed for each sensor", async () => {
  await expect(targetOf({ ...options, data: { inline: { left: [1] } } })).rejects.toThrow(/1 columns for 2 sensors/);
});
