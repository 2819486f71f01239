import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { laplace } from "../../estimators/asymptotic/laplace.ts";
import { runOn } from "../../estimators/harness.fixture.ts";
import { findDataFile } from "../../inputs/data-path.ts";
import { evaluateAt } from "../../numerics/density.ts";
import { findMode } from "../../numerics/optimisation/mode.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";

test("bod has its known mode, curvature, Laplace value and evidence", async () => {
  const target = await targetOf("bod");
  const { point, logDensity, shape } = findMode(target, Float64Array.of(20, 0.5));
  const expected = [19.142575, 0.531091, -19.09346, 4.20386, -0.293023, -0.293023, 0.0279573];
  expect([...point, logDensity, ...shape.scale.values]).toEqual(expected.map((value) => expect.closeTo(value, 3)));
  expect(runOn(laplace, { target }, { coordinates: "original" }).logZ).toBeCloseTo(-18.98184, 3);
  const { logZ, covariance } = target.truth();
  expect(logZ.value).toBeCloseTo(-18.2875964, 6);
  expect([...covariance.value]).toEqual([21.75451, -2.692504, -2.692504, 1.579498].map((x) => expect.closeTo(x, 4)));
});

test("lubricant follows its formula, and has no density where that overflows", async () => {
  const theta = [600, 100, 1, 2, 3, 4, 5, 6, 11, Math.log(2)];
  const inline = { temperature_c: [50], pressure_atm: [2000], log_viscosity: [60] };
  const target = await targetOf({ use: "lubricant", data: { inline }, prior: { mean: theta, sd: Array(10).fill(1) } });
  const residual = 60 - (4 + 2 + 8 + 24 + 48 / Math.E);
  const at = (point) => evaluateAt(target.logLikelihood, Float64Array.from(point));
  expect(at(theta)).toBeCloseTo(-Math.log(8 * Math.PI) / 2 - residual ** 2 / 8, 12);
  expect(at(theta.with(7, -44.001))).toBe(-Infinity);
});

test.runIf(findDataFile("lubricant.csv", { experimentFolder: "." }))(
  "on the real data, the experiment's prior is centred on the least squares",
  async () => {
    const { use, data, prior } = parse(readFileSync("experiments/diciccio-1997/lubricant.yaml", "utf8")).target;
    const target = await targetOf({ use, data, prior });
    const estimates = Float64Array.from(prior.mean);
    expect(evaluateAt(target.logDensity, estimates)).toBeCloseTo(89.5774, 3);
    const { logDensity: greatest } = findMode({ logDensity: target.logLikelihood }, estimates);
    expect(greatest).toBeCloseTo((-53 / 2) * (1 + Math.log((2 * Math.PI * 0.0870241) / 53)), 3);
  },
);
