import { expect, test } from "vitest";
import { evaluate } from "../../numerics/density.ts";
import { Random } from "../../numerics/random/random.ts";
import { normalCdf } from "../../numerics/special-functions.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { measuresOf, SEED, targetOf } from "../../runner/experiments.fixture.ts";
import { independentDraws } from "../../samplers/tempered-density.ts";
import { runOn } from "../harness.fixture.ts";
import { gelfandDey } from "../reciprocal/gelfand-dey.ts";
import { harmonicMeanCorrected } from "./corrected-harmonic-mean.ts";
import { gelfandDeyCorrected } from "./gelfand-dey-corrected.ts";

const target = await targetOf({
  use: "conjugate-regression",
  data: { inline: { x: [0, 1, 2, 3], y: [1, 2, 0.5, 3] } },
  prior: { precision: 1 / 7, shape: 3, rate: 0.4 },
});
const drawsOf = (model, count) => independentDraws(model, 1, model.samplePosterior(new Random(`${SEED} draws`), count));
const context = { target, draws: drawsOf(target, 500) };

test("the regression has the evidence of its Student density", () => {
  expect(target.truth().logZ.value).toBeCloseTo(-10.418240023513, 11);
});

test.each([{}, { split: false, coordinates: "original", mass: 1 }, { split: false, weight: { use: "uniform" } }])(
  "over everything, it is the uncorrected estimate with %j",
  (options) => {
    const { logZ } = runOn(gelfandDeyCorrected, context, { ...options, region: "everything" });
    expect(logZ.value).toBeCloseTo(runOn(gelfandDey, context, options).logZ.value, 10);
  },
);

test("with the prior as its weight, it is the corrected harmonic mean", () => {
  const { logZ } = runOn(gelfandDeyCorrected, context, { weight: { use: "prior" } });
  expect(logZ.value).toBeCloseTo(runOn(harmonicMeanCorrected, context).logZ.value, 10);
});

test.each([true, false])("W(A) is the weight's mass on the interval of high likelihood; direct: %s", async (direct) => {
  const normal = await targetOf({ use: "gaussian-mean", data: { inline: { a: [0] } } });
  const draws = drawsOf(normal, 20);
  const weight = { use: "fixed", covariance: 9 };
  const options = { weight, direct, proposal: { use: "fixed", covariance: 4 }, split: false, draws: 10_000 };
  const { regionMass } = runOn(gelfandDeyCorrected, { target: normal, draws }, options).diagnostics;
  const expected = 2 * normalCdf(maximum(draws.points.values.map(Math.abs)) / 3) - 1;
  // No term is above one, so the binomial error bounds that of either method.
  expect(Math.abs(regionMass - expected)).toBeLessThan(4.5 * Math.sqrt(0.25 / 10_000));
});

test("a weight that crosses the edge of the prior is credited only with its mass inside", () => {
  const flat = (_, out) => out.fill(0);
  const unit = ({ values }, out) => out.set(values.map((x) => (x > 0 && x < 1 ? 0 : -Infinity)));
  const points = { rows: 100, columns: 1, values: Float64Array.from({ length: 100 }, (_, at) => (at + 0.5) / 100) };
  const draws = { points, logDensity: evaluate(flat, points), logLikelihood: evaluate(flat, points) };
  const { logZ } = runOn(
    gelfandDeyCorrected,
    { target: { dimension: 1, logPrior: unit, logLikelihood: flat }, draws },
    { weight: { use: "fixed" }, direct: true, split: false },
  );
  expect(Math.abs(logZ.value)).toBeLessThan(4.5 * logZ.stdError);
});

test("in 21 dimensions a wide box is far too high, and the correction removes most of that", async () => {
  const weight = { use: "uniform", trim: 0.05 };
  const [plain, corrected] = await measuresOf({
    target: { use: "conjugate-regression", data: { simulate: { rows: 100, columns: 19 } } },
    sampler: { draws: 1000 },
    estimators: [
      { use: "uniform-box", weight },
      { use: "uniform-box-corrected", weight, split: false },
    ],
    repetitions: 20,
  });
  expect(plain.bias.value).toBeGreaterThan(4.5 * plain.bias.mcse);
  expect(corrected.bias.value).toBeLessThan(plain.bias.value / 4);
});
