import { describe, expect, test } from "vitest";
import { SEED } from "../../runner/experiments.fixture.ts";
import { column, fromRows, row, transpose, zeros } from "../linear-algebra/matrix.ts";
import { dot } from "../linear-algebra/vector.ts";
import { Random } from "../random/random.ts";
import { sigmoid, softplus } from "../special-functions.ts";
import { covariance, mean, sum } from "../statistics/moments.ts";
import { drawUnits, layerInputs, softplusTotals } from "./binary-units.ts";
import { packLayer } from "./packed-layer.ts";

const rng = new Random(`${SEED}`);
const normals = (rows, columns) => ({ rows, columns, values: rng.normals(new Float64Array(rows * columns)) });
const repeated = (values, rows) => fromRows(Array(rows).fill(values));

describe("layerInputs", () => {
  test.each([
    [1, 1, 1],
    [3, 64, 16],
    [5, 65, 17],
    [2, 0, 3],
    [140, 1000, 3],
  ])("matches a plain product for %i chains, %i sources and %i units", (chains, sources, units) => {
    const weights = normals(sources, units);
    const bias = normals(1, units).values;
    const states = zeros(chains, sources);
    states.values.set(states.values.map((_, at) => Number(at < sources || rng.uniform() < 0.3)));
    for (const layer of [packLayer(weights, bias), packLayer(transpose(weights), bias, true)]) {
      const errors = layerInputs(layer, states).values.map((input, at) =>
        Math.abs(input - bias[at % units] - dot(row(states, Math.floor(at / units)), column(weights, at % units))),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-12);
    }
  });

  test("reloads a layer that others have displaced", () => {
    const small = packLayer(fromRows([[2], [3]]), Float64Array.of(1));
    const large = packLayer(zeros(1000, 1000), new Float64Array(1000));
    for (let round = 0; round < 20; round++) {
      expect(layerInputs(small, fromRows([[0, 1]])).values[0]).toBe(4);
      layerInputs({ ...large }, zeros(1, 1000));
    }
  });

  test.each([0.5, -1, Number.NaN])("refuses the state %d", (state) => {
    expect(() => layerInputs(packLayer(zeros(2, 1), Float64Array.of(0)), fromRows([[1, state]]))).toThrow("0 or 1");
  });
});

describe("drawUnits", () => {
  test("draws independent units with the right odds, in the outermost bins too", () => {
    const inputs = [-9, -7.5, -2, -0.001, 0, 0.7, 3, 7.5, 9];
    const draws = 200_000;
    const states = drawUnits(
      repeated(
        inputs.map((input) => 2 * input),
        draws,
      ),
      rng,
      0.5,
    );
    for (const [unit, input] of inputs.entries()) {
      const p = sigmoid(input);
      expect(Math.abs(mean(column(states, unit)) - p)).toBeLessThan(4.5 * Math.sqrt((p * (1 - p)) / draws));
    }
    const fair = column(states, 4);
    for (const other of [column(states, 3).subarray(1), fair.subarray(0, -1)]) {
      expect(Math.abs(covariance(fair.subarray(1), other))).toBeLessThan(4.5 / 4 / Math.sqrt(draws));
    }
  });

  test.each([1, 63, 64, 65, 131])("is certain at the extremes, with %i units", (units) => {
    const inputs = Array.from({ length: units }, (_, unit) => [Infinity, -Infinity, -800, 1e300, 60][unit % 5]);
    const expected = repeated(
      inputs.map((input) => Number(input > 0)),
      300,
    );
    expect(drawUnits(repeated(inputs, 300), rng).values.join()).toBe(expected.values.join());
  });

  test("depends on its stream alone", () => {
    const [first, other, again] = ["a", "b", "a"].map((key) => drawUnits(zeros(3, 70), new Random(key)).values);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });
});

test.each([
  [1, 1],
  [7, 0],
  [501, 0.3],
  [2500, 1e-3],
  [9, 1e4],
  [9, -1e300],
])("softplusTotals matches a plain sum of %i terms at scale %d", (units, scale) => {
  const inputs = normals(3, units);
  for (const [chain, total] of softplusTotals(inputs, scale).entries()) {
    const expected = sum(row(inputs, chain).map((input) => softplus(scale * input)));
    expect(Math.abs(total - expected)).toBeLessThanOrEqual(1e-13 * expected);
  }
});
