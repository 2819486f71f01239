import { expect, test } from "vitest";
import { findDataFile } from "../../inputs/data-path.ts";
import { evaluateAt } from "../../numerics/density.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";

test("follows its formula", async () => {
  const target = await targetOf({ use: "damped-sine", data: { inline: { t: [2], y: [1] } }, sd: 0.5 });
  const expected = -Math.log(20 * Math.PI) - Math.log(Math.PI / 2) / 2 - 2 * (1 - Math.sin(6) / Math.E) ** 2;
  expect(evaluateAt(target.logDensity, Float64Array.of(0.5, 3))).toBeCloseTo(expected, 12);
});

test.runIf(findDataFile("damped-sine.csv", { experimentFolder: "." }))(
  "has the known truth on the authors' data",
  async () => {
    const target = await targetOf({ use: "damped-sine", data: { file: "damped-sine.csv" } });
    const logConstant = -25 * Math.log(2 * Math.PI * 0.01);
    expect(evaluateAt(target.logDensity, Float64Array.of(0.1, 2)) - logConstant).toBeCloseTo(-31.34143682, 7);
    const { logZ, mean, covariance } = target.truth();
    expect([logZ.value, ...mean.value]).toEqual([30.918576, 0.0909751, 1.9952555].map((x) => expect.closeTo(x, 6)));
    expect([covariance.value[0], covariance.value[3]]).toEqual([5.828e-5, 7.5515e-5].map((x) => expect.closeTo(x, 8)));
  },
);
