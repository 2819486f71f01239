import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runOn } from "../../estimators/harness.fixture.ts";
import { evaluateAt } from "../../numerics/density.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { measuresOf, score, targetOf } from "../../runner/experiments.fixture.ts";
import { posteriorMode } from "../../samplers/posterior-mode.ts";

test("by symmetry, a success and then a failure have a probability that Sheppard's formula gives", async () => {
  // The two latent variables have correlation 4/5.
  const truth = { logZ: { value: Math.log(Math.acos(0.8) / (2 * Math.PI)), kind: "exact" } };
  const target = { use: "probit-regression", data: { inline: { y: [1, 0] } }, prior: { sd: 2 }, truth };
  const measures = await measuresOf({
    target,
    sampler: { use: "gibbs", draws: 400, warmUp: 20 },
    estimators: ["chib", "bridge"],
    repetitions: 20,
  });
  for (const { bias } of measures) expect(score(bias)).toBeLessThan(5);
});

test("a lag pairs each response with an earlier row, its own past included", async () => {
  const lagged = await targetOf({
    use: "probit-regression",
    data: { inline: { y: [1, 0, 0, 1], x: [3, -1, 2, 9] }, lag: 1 },
  });
  const plain = await targetOf({
    use: "probit-regression",
    data: { inline: { y: [0, 0, 1], past: [1, 0, 0], x: [3, -1, 2] } },
  });
  const point = Float64Array.of(0.1, -0.5, 0.3);
  expect(evaluateAt(lagged.logDensity, point)).toBe(evaluateAt(plain.logDensity, point));
});

const file = join(process.env.EVIDENCE_BENCH_DATA ?? "", "us-recession-predictors.csv");

test.skipIf(!existsSync(file))(
  "the recession model has 45 recessions in 268 quarters, and its known mode",
  async () => {
    const predictors =
      "short_rate long_rate term_spread long_spread inflation expenditure debt mortgage sp500 aaa baa".split(" ");
    const target = await targetOf({
      use: "probit-regression",
      data: { file, response: "recession", predictors, lag: 4 },
      prior: { sd: 10 },
    });
    expect([target.observations.length, sum(target.observations)]).toEqual([268, 45]);
    const { shape } = runOn(posteriorMode, { target });
    expect(evaluateAt(target.logDensity, shape.centre)).toBeCloseTo(-120.29407, 5);
    expect(shape.centre[3]).toBeCloseTo(-0.9281, 4);
  },
);
