import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";

test("the double well has the log ratio and the mean slopes of an independent quadrature", async () => {
  const { truth, logPrior, logLikelihood } = await targetOf({ use: "double-well" });
  expect(truth().logZ.value).toBeCloseTo(-6.895618, 5);
  const axis = Array.from({ length: 141 }, (_, index) => index / 10 - 7);
  const points = axis.flatMap((x) => axis.map((y) => Float64Array.of(x, y)));
  const terms = points.map((point) => [evaluateAt(logPrior, point), evaluateAt(logLikelihood, point)]);
  const meanSlope = (temperature) => {
    let [total, mass] = [0, 0];
    for (const [prior, slope] of terms) {
      total += slope * Math.exp(prior + temperature * slope);
      mass += Math.exp(prior + temperature * slope);
    }
    return total / mass;
  };
  expect([0, 0.5, 1].map(meanSlope)).toEqual([-28.775, -12.51449, 10.74103].map((value) => expect.closeTo(value, 4)));
});

test("the shifted normal's own path joins the prior to the posterior", async () => {
  const { ownPath, logPrior, logDensity } = await targetOf({ use: "gaussian-shift" });
  const point = Float64Array.of(1.3);
  const at = (temperature) => ownPath.at(temperature, point);
  expect(at(0).logDensity).toBeCloseTo(evaluateAt(logPrior, point), 12);
  expect(at(1).logDensity).toBeCloseTo(evaluateAt(logDensity, point), 12);
  expect(at(0.4).slope).toBeCloseTo((at(0.5).logDensity - at(0.3).logDensity) / 0.2, 10);
});
