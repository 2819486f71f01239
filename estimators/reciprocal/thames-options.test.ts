import { describe, expect, test } from "vitest";
import { asRow, transpose } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { measuresOf, runHere, SEED, score, seriesOf, targetOf } from "../../runner/experiments.fixture.ts";
import { earliest } from "../../samplers/draws.ts";
import { independentDraws } from "../../samplers/tempered-density.ts";
import { runOn } from "../harness.fixture.ts";
import { harmonicMean } from "./harmonic-mean.ts";
import { thames } from "./thames.ts";

/** The posterior is Beta(1, 10), whose mean is 1.095 deviations from zero. */
const AT_AN_EDGE = { use: "dirichlet-multinomial", data: { inline: { a: [0], b: [9] } } };
const EXACT = { use: "thames", ellipsoid: "exact", split: false, coordinates: "original" };

test("the exact ellipsoid is a yardstick, and has the variance of the theory", async () => {
  const experiment = {
    target: { use: "gaussian", dimension: 10 },
    sampler: { draws: 500 },
    estimators: [EXACT, "thames"],
  };
  const { cells } = (await runHere({ ...experiment, repetitions: 1 })).manifest;
  expect(cells[0].variants.map(({ yardstick }) => yardstick)).toEqual([true, false]);
  const [{ bias, variance }] = await measuresOf({ ...experiment, repetitions: 300 });
  expect(score(variance, 1.923981 / 500)).toBeLessThan(4.5);
  expect(score(bias, variance.value / 2)).toBeLessThan(4.5);
});

test("the support correction removes the share of the ellipsoid beyond an edge, and carries its error", async () => {
  const [plain, corrected] = await measuresOf({
    repetitions: 300,
    target: AT_AN_EDGE,
    sampler: { draws: 2000 },
    estimators: [EXACT, { ...EXACT, supportCorrection: 100 }],
  });
  const share = 0.5 + 1 / 11 / Math.sqrt(10 / (121 * 12)) / (2 * Math.SQRT2);
  expect(score(plain.bias, -Math.log(share) + plain.variance.value / 2)).toBeLessThan(4.5);
  const added = (1 - share) / (100 * share);
  expect(score(corrected.bias, (plain.variance.value - added) / 2)).toBeLessThan(4.5);
  expect(score(corrected.variance, plain.reportedError.value ** 2 + added)).toBeLessThan(4.5);
  expect(Math.abs(corrected.reportedError.value ** 2 - corrected.variance.value)).toBeLessThan(
    4.5 * corrected.variance.mcse,
  );
  expect(corrected.totalCost.evaluations).toBe(2100);
});

test("highestDensity is off by the ratio of the ellipsoid's volume to its region's, which is 1 for a normal", async () => {
  const region = {
    repetitions: 100,
    sampler: { draws: 4000 },
    estimators: [{ ...EXACT, highestDensity: true, radius: "median" }],
  };
  const [normal] = await measuresOf({ ...region, target: { use: "gaussian", dimension: 3 } });
  expect(score(normal.bias)).toBeLessThan(4.5);
  expect(normal.reportedError).toBeUndefined();
  const [skewed] = await measuresOf({ ...region, target: AT_AN_EDGE });
  expect(score(skewed.bias, Math.log((2 * 0.67449 * Math.sqrt(10 / (121 * 12))) / (1 - 0.5 ** 0.1)))).toBeLessThan(4.5);
});

test.each([
  [{ ellipsoid: "exact" }, "Set coordinates: original"],
  [{ highestDensity: true, supportCorrection: 10 }, "Remove this or highestDensity"],
])("%j is refused", async (options, message) => {
  await expect(runHere({ target: AT_AN_EDGE, estimators: [{ use: "thames", ...options }] })).rejects.toThrow(message);
});

describe("a trace", () => {
  test.each([thames, harmonicMean])("of $id holds what shorter runs would have given", async (definition) => {
    const target = await targetOf({ use: "gaussian", dimension: 2 });
    const run = (count, options) => {
      const draws = independentDraws(target, 1, target.samplePosterior(new Random(`${SEED}`), count));
      return runOn(definition, { target, draws }, options).logZ;
    };
    expect(run(250, { trace: { from: 50, every: 100 } })).toEqual({
      ...run(250),
      trace: [50, 150, 250].map((step) => ({ step, ...run(step) })),
    });
  });

  test("takes the start of every chain", () => {
    const logDensity = Float64Array.from({ length: 12 }, (_, index) => index);
    const taken = earliest({ points: transpose(asRow(logDensity)), logDensity, chains: [4, 8] }, 6);
    expect([[...taken.points.values], taken.chains]).toEqual([
      [0, 1, 4, 5, 6, 7],
      [2, 4],
    ]);
  });

  test("fails the repetition at a step that has no estimate", async () => {
    const estimators = [{ use: "thames", trace: { from: 4, every: 5000 } }];
    const [{ failures }] = await seriesOf({ repetitions: 1, target: { use: "gaussian", dimension: 2 }, estimators });
    expect(failures.get(0)).toMatchObject({ kind: "singular", reason: expect.stringContaining("At step 4") });
  });
});
