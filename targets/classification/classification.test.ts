import { expect, test } from "vitest";
import { cholesky, inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { column, identity, plus, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { integrate } from "../../numerics/quadrature.ts";
import { Random } from "../../numerics/random/random.ts";
import { logNormalCdf, normalCdf } from "../../numerics/special-functions.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { SEED, targetOf } from "../../runner/experiments.fixture.ts";
import { CLASSIFIER, THREE_ROWS, usps, uspsRows } from "./classification.fixture.ts";
import { sweepOrthant } from "./orthant-sweep.ts";
import { logCdfDerivatives } from "./probit-sites.ts";

const density = (x) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

test("three equal inputs have Z = 2! 1! / 4!", async () => {
  const target = await targetOf({ use: CLASSIFIER, data: { inline: { x: [0, 0, 0], y: [1, 0, 1] } } });
  expect(target.truth().logZ.value).toBeCloseTo(-Math.log(12), 12);
});

test.skipIf(!usps)("the first two and three USPS rows have an independent implementation's log Z", async () => {
  expect((await targetOf(uspsRows(2))).truth().logZ.value).toBeCloseTo(-0.73896017, 7);
  expect((await targetOf(uspsRows(3))).truth().logZ.value).toBeCloseTo(-4.64240671, 7);
});

test("classes choose the rows before they are counted, and must occur", async () => {
  const data = { inline: { x: [0, 1, 2, 3, 4], y: [5, 7, 3, 3, 5] }, classes: [3, 5], rows: { first: 3 } };
  expect([...(await targetOf({ use: CLASSIFIER, data })).observations]).toEqual([-1, 1, 1]);
  await expect(targetOf({ use: CLASSIFIER, data: { ...data, classes: [3, 4] } })).rejects.toThrow("No row has 4");
  await expect(targetOf({ use: CLASSIFIER, data: { inline: data.inline } })).rejects.toThrow("must be 0 or 1");
});

test.each([-300, -30, -6, -2, 0, 3])("each derivative of log Φ at %d is the slope of the one before", (u) => {
  const series = (x) => [logNormalCdf(x), ...Object.values(logCdfDerivatives(x))];
  const [below, here, above] = [u - 1e-3, u, u + 1e-3].map(series);
  for (const order of [1, 2, 3, 4]) expect((above[order - 1] - below[order - 1]) / 2e-3).toBeCloseTo(here[order], 5);
});

test("a tilted site has the cumulants that quadrature finds", async () => {
  const { latentGaussian } = await targetOf(THREE_ROWS);
  const moment = (power, centre) =>
    integrate((t) => density(t) * normalCdf(-(1.5 + 2 * t)) * (1.5 + 2 * t - centre) ** power, -10, 10);
  const [mass, centre] = [moment(0, 0), moment(1, 0) / moment(0, 0)];
  const [second, third, fourth] = [2, 3, 4].map((power) => moment(power, centre) / mass);
  const expected = [Math.log(mass), centre, second, third, fourth - 3 * second ** 2];
  expect(Object.values(latentGaussian.tilted(1, 1.5, 4))).toEqual(expected.map((value) => expect.closeTo(value, 8)));
});

test("sweeps over several blocks and groups reach the mean of a cut normal with one common factor", () => {
  const [size, count, loading] = [20, 600, 0.5];
  const common = { ...zeros(size, size), values: new Float64Array(size * size).fill(loading ** 2) };
  const precision = inverse(cholesky(plus(identity(size), common)));
  const particles = { ...zeros(count, size), values: new Float64Array(count * size).fill(1) };
  const rng = new Random(`${SEED}`);
  for (let sweep = 0; sweep < 40; sweep++) sweepOrthant(particles, precision, rng);

  const weighted = (given) =>
    integrate((t) => density(t) * normalCdf(loading * t) ** size * given(loading * t), -9, 12);
  const expected = weighted((centre) => centre + density(centre) / normalCdf(centre)) / weighted(() => 1);
  const averages = Array.from({ length: count }, (_, index) => mean(row(particles, index)));
  for (const values of [averages, column(particles, size - 1)]) {
    expect(Math.abs(mean(values) - expected)).toBeLessThan(4 * Math.sqrt(variance(values) / count));
  }
  expect(Math.min(...particles.values)).toBeGreaterThan(0);
});
