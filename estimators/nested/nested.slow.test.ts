import { expect, test } from "vitest";
import { measuresOf } from "../../runner/experiments.fixture.ts";

const REPETITIONS = 40;

/** The log of an unbiased estimate is low by half its variance. */
function expectHonest({ bias, variance, reportedError }) {
  expect(Math.abs(bias.value + variance.value / 2)).toBeLessThan(4.5 * bias.mcse);
  const logRatio = Math.log(reportedError.value / Math.sqrt(variance.value));
  expect(Math.abs(logRatio)).toBeLessThan(4.5 / Math.sqrt(2 * (REPETITIONS - 1)));
}

test.each(["corner-peak", "unequal-modes", "curved-ridge", "plateaus", "heavy-tails"])(
  "it finds the evidence of %s, with an honest error",
  async (use) => {
    const estimators = [{ use: "nested", particles: 150, plateauGrowth: 4 }];
    expectHonest((await measuresOf({ target: { use, dimension: 2 }, repetitions: REPETITIONS, estimators }))[0]);
  },
);
