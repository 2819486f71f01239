import { describe, expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { refinedLogIntegral } from "../../numerics/grid-integral.ts";
import { asRow, diagonal, fromRows, plus } from "../../numerics/linear-algebra/matrix.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";
import { conditionalLikelihood, profileLikelihood } from "./densities.ts";
import { LOCALISATION, TOY } from "./problems.fixture.ts";

const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));

/** With next to no noise, the observations are the model's outputs. */
async function outputsOf(target, rows, parameters) {
  const { observations } = await targetOf({ ...target, data: { simulate: { rows, parameters, covariance: 1e-30 } } });
  const width = observations.length / rows;
  return (index) => [...observations.subarray(index * width, (index + 1) * width)];
}

describe("the forward model", () => {
  test("of localisation is -10 log of the squared distances", async () => {
    expect((await outputsOf(LOCALISATION, 4, [2.5, 2]))(3)).toEqual(close([-16.09437912, -6.93147181, -2.23143551], 7));
  });

  test("of the sinusoids at τ = π/4 is equation 69", async () => {
    const [time, half] = [Math.PI / 4, Math.SQRT1_2];
    const at = await outputsOf({ use: "multi-output-sinusoid", horizon: 5 * time }, 5, [2, 3]);
    expect(at(0)).toEqual(close([2 * time * half, 3 * time ** 2 * half, 2.5, 3 * time ** 2], 10));
  });

  test("of the compartments matches the closed form, also when no row falls on the input's kink", async () => {
    const at = await outputsOf({ use: "two-compartment-ode" }, 100, [1, 1, 1, 2]);
    const expected = [1.08732786, 0.38801012, 1.18611293, 0.93433838, 0.39398261, 0.58257645];
    expect([19, 39, 99].flatMap(at)).toEqual(close(expected, 5));
    expect((await outputsOf({ use: "two-compartment-ode" }, 7, [1, 1, 1, 2]))(6)).toEqual(close(expected.slice(4), 6));
  });

  test("of the graph at τ = 1 is equation 74", async () => {
    const at = await outputsOf({ use: "graph-ten-nodes", horizon: 11 }, 11, [0.5, 2, 5, 3]);
    const expected = [-1.75, -9.093, -4.7081, 15.5526, -24.5982, 37.8028, 6.1918, 29.1451, 19.9068, 39.8779];
    expect(at(0)).toEqual(close(expected, 3));
  });
});

describe("on four vectors with a common mean", () => {
  const centre = Float64Array.of(0.5, 1.5);

  test("the best Σ, its likelihood and the evidence given it have their closed forms", async () => {
    const { inversion, truth } = await targetOf(TOY);
    expect([...inversion.law.fit(inversion.misfits(asRow(centre))).values]).toEqual([1.25, 0.5, 0.5, 1.25]);
    expect(evaluateAt(profileLikelihood(inversion), centre)).toBeCloseTo(-11.8953757, 6);
    expect(truth().logConditionalZ.value + Math.log(400)).toBeCloseTo(-11.3078261, 6);
    expect(truth().conditionalSecondMoment.value).toEqual(close([0.25 + 1.25 / 4, 2.25 + 1.25 / 4], 6));
  });

  test("the evidence under an inverse Wishart(4, I) has its closed form", async () => {
    const { logDensity } = await targetOf({ ...TOY, prior: "flat" });
    expect(refinedLogIntegral(logDensity, centre)).toBeCloseTo(-14.935657, 5);
    expect((await targetOf(TOY)).truth().logZ.value + Math.log(400)).toBeCloseTo(-14.935657, 4);
  });

  test("the likelihood of chosen rows is the sum of their normal log densities", async () => {
    const { inversion } = await targetOf(TOY);
    const out = new Float64Array(1);
    inversion.law.logLikelihoods(
      inversion.misfits(fromRows([[0, 1]]), [0, 3]),
      new PositiveDefinite(diagonal([1, 4])),
      out,
    );
    expect(out[0]).toBeCloseTo(-2 * Math.log(4 * Math.PI) - (1 + 1 / 4 + 4 + 1) / 2, 12);
  });

  test.each([
    [{ degrees: 1e7 }, [1.25, 0.5, 0.5, 1.25], 1],
    [{ shape: 2 }, [2.5, 0, 0, 2.5], 2],
  ])("the noise %o comes down to the normal", async (noise, fit, variances) => {
    const [{ inversion }, normal] = [await targetOf({ ...TOY, noise }), await targetOf(TOY)];
    expect([...inversion.law.fit(inversion.misfits(asRow(centre))).values]).toEqual(close(fit, 5));
    const at = (model, factor) =>
      evaluateAt(conditionalLikelihood(model, new PositiveDefinite(diagonal([factor, 3 * factor]))), centre);
    expect(at(inversion, variances)).toBeCloseTo(at(normal.inversion, 1), 5);
  });
});

test.each([{ degrees: 4 }, { shape: 1 }])(
  "the fit of the noise %o is a maximum, near the Σ of the data",
  async (noise) => {
    const data = { simulate: { rows: 20_000, parameters: [0, 0], covariance: [1, 3] } };
    const { inversion, truth } = await targetOf({ ...TOY, noise, data });
    const fit = { rows: 2, columns: 2, values: truth().noise.value };
    const height = (matrix) =>
      evaluateAt(conditionalLikelihood(inversion, new PositiveDefinite(matrix)), new Float64Array(2));
    for (const step of [-1e-3, 1e-3]) expect(height(plus(fit, diagonal([step, 0])))).toBeLessThan(height(fit));
    // The log of a fitted squared scale has a standard error of at most 2 / √rows under both laws.
    expect(Math.abs(Math.log(fit.values[3] / 3))).toBeLessThan((4.5 * 2) / Math.sqrt(20_000));
  },
);

test("the truth takes in both of two mirror modes", async () => {
  const data = { simulate: { rows: 20, parameters: [1, 1], covariance: 4 } };
  const { truth } = await targetOf({
    use: "rss-localisation",
    sensors: [
      [0, 0],
      [2, 0],
    ],
    prior: { box: [-2, 3] },
    data,
  });
  expect(truth().conditionalMean.value[1]).toBeCloseTo(0, 6);
  expect(truth().conditionalSecondMoment.value[1]).toBeGreaterThan(0.5);
});

test("the graph counts missing and extra edges", async () => {
  const pair = (i, j) =>
    Array.from({ length: 10 }, (_, a) =>
      Array.from({ length: 10 }, (_, b) => (a === b ? 1 : a + b === i + j && a * b === i * j ? -0.5 : 0)),
    );
  const simulate = { rows: 12, parameters: [0.5, 2, 5, 3], precision: pair(0, 1) };
  const { noiseLosses } = await targetOf({ use: "graph-ten-nodes", data: { simulate } });
  const lossesAt = (precision) => noiseLosses(new PositiveDefinite(fromRows(precision)).inverse);
  expect(lossesAt(pair(0, 1))).toEqual({ wrongEdges: 0, exactGraph: 1 });
  expect(lossesAt(pair(2, 5))).toEqual({ wrongEdges: 2, exactGraph: 0 });
});

test.each([
  [{ ...LOCALISATION, prior: "flat" }, /makes Z infinite/],
  [{ ...TOY, noisePrior: { degrees: 1 } }, /more than 1/],
  [{ ...TOY, data: { inline: { y1: [1, 2], y2: [0, 3] } } }, /more rows/],
  [{ ...TOY, data: { simulate: { rows: 5, parameters: [1] } } }, /Expected 2 numbers/],
  [{ ...TOY, data: { simulate: { rows: 5, parameters: [1, 1], covariance: 1, precision: 1 } } }, /not both/],
])("refuses bad settings %#", (entry, message) => expect(targetOf(entry)).rejects.toThrow(message));
