import { expect, test } from "vitest";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { diagonal, fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { temperaturesFrom } from "../../samplers/sequential/schedule.ts";
import { pathBetween } from "./normal-path.ts";
import { bestRate, bestTemperatures } from "./optimal-cooling.ts";
import { divergences, predictedVariance } from "./predicted-variance.ts";

const normal = (mean, variance) => new Ellipsoid(Float64Array.of(mean), diagonal([variance]));
/** A prior N(0, 10), and one observation of 2 with unit noise. */
const path = pathBetween(normal(0, 10), normal(20 / 11, 10 / 11));

test("the divergences and the predicted variances match their closed forms", () => {
  const steps = divergences(path, [0, 0.25, 1]);
  expect(steps[0]).toBeCloseTo(0.60951172, 8);
  expect(steps[1]).toBeCloseTo(0.41088682, 8);
  expect(predictedVariance(steps, "never")).toBeCloseTo(1.270839, 6);
  expect(predictedVariance(steps, "before")).toBeCloseTo(1.020399, 6);
  // Equation 2.23, which resamples the prior's draws as well.
  expect(predictedVariance(steps, "after") + steps[0]).toBeCloseTo(2.291237, 6);
});

test("a linear map of both normals leaves the divergences of independent coordinates", () => {
  const sheared = (mean, variance) =>
    new Ellipsoid(
      Float64Array.of(mean, 3 * mean),
      fromRows([
        [2 * variance, 3 * variance],
        [3 * variance, 5 * variance],
      ]),
    );
  // The map is [1 1; 1 2], of means (-mean, 2 mean).
  const parts = [-1, 2].map((mean) => divergences(pathBetween(normal(0, 10), normal(mean, 2)), [0, 1])[0] + 1);
  expect(divergences(pathBetween(sheared(0, 10), sheared(1, 2)), [0, 1])[0] + 1).toBeCloseTo(parts[0] * parts[1], 10);
});

test("a step to over twice the variance has no finite divergence", () => {
  expect(divergences(pathBetween(normal(0, 1), normal(0, 2.1)), [0, 1])).toEqual([Infinity]);
});

test("the best rate for ten temperatures is 2.6889", () => {
  expect(bestRate(path, 9)).toBeCloseTo(2.6889, 3);
});

test("between centred normals the best temperatures make the precisions geometric", () => {
  const centred = pathBetween(normal(0, 1), normal(0, 1 / 16));
  const best = bestTemperatures(centred, temperaturesFrom({ use: "linear", intervals: 4 }));
  for (const [step, temperature] of best.entries()) expect(temperature).toBeCloseTo((2 ** step - 1) / 15, 3);
  expect(sum(divergences(centred, best))).toBeCloseTo(4 * (2 / Math.sqrt(3) - 1), 6);
});
