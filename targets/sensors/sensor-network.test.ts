import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { asRow } from "../../numerics/linear-algebra/matrix.ts";
import { positions } from "../../numerics/spans.ts";
import { normalCdf } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";
import { Field } from "./field.ts";
import { Quantiser } from "./quantiser.ts";

const PLAIN = { levels: 3, topThreshold: 2, noiseVariance: 0.25 };
const GARBLED = {
  ...PLAIN,
  channel: [
    [0.8, 0.2, 0],
    [0.1, 0.7, 0.2],
    [0, 0, 1],
  ],
};
const chancesAt = (quantiser, amplitude) =>
  positions(quantiser.levels).map((level) => Math.exp(quantiser.logChance(level, amplitude)));

test("the chances of the levels are those of the normal noise, and of the channel", () => {
  const [below, above] = [normalCdf(-0.6), normalCdf(-3.4)];
  expect(chancesAt(new Quantiser(PLAIN), 0.3)[1]).toBeCloseTo(1 - below - above, 8);
  expect(chancesAt(new Quantiser(GARBLED), 0.3)[0]).toBeCloseTo(0.8 * below + 0.1 * (1 - below - above), 8);
});

test.each([1, 0.001])("at noise %f they sum to 1, and none underflows", (noiseVariance) => {
  const quantiser = new Quantiser({ levels: 40, topThreshold: 22, noiseVariance });
  for (const amplitude of [0.01, 5.2, 21.9, 300, Infinity])
    expect(sum(chancesAt(quantiser, amplitude))).toBeCloseTo(1, 7);
  expect(quantiser.logChance(1, 300) / (-0.5 * ((300 - 22 / 38) ** 2 / noiseVariance))).toBeCloseTo(1, 3);
});

test.each([PLAIN, GARBLED])("the information is Σ slope × slope / chance, by differences", (options) => {
  const [field, quantiser] = [new Field(2, 100, undefined), new Quantiser(options)];
  const point = Float64Array.of(3000, 30, 60, 900, 80, 45);
  const chances = (at) => [...field.amplitudes(at)].flatMap((amplitude) => chancesAt(quantiser, amplitude));
  const slopes = positions(6).map((j) => {
    const [up, down] = [0.005, -0.005].map((step) => chances(point.map((x, k) => (k === j ? x + step : x))));
    return up.map((chance, index) => (chance - down[index]) / 0.01);
  });
  for (const [at, entry] of field.information(point, quantiser).values.entries()) {
    const terms = chances(point).map((chance, k) => (slopes[Math.floor(at / 6)][k] * slopes[at % 6][k]) / chance);
    expect(entry / sum(terms)).toBeCloseTo(1, 3);
  }
});

test("the labels of the sources do not matter, and a power's prior has its information", async () => {
  const sources = [
    [3000, 30, 70],
    [5000, 70, 30],
  ];
  const target = await targetOf({ use: "sensor-network", sources: 2, data: { sources } });
  const [point, swapped] = [Float64Array.of(3000, 33, 74, 5000, 70, 30), Float64Array.of(5000, 70, 30, 3000, 33, 74)];
  expect(evaluateAt(target.logLikelihood, swapped)).toBeCloseTo(evaluateAt(target.logLikelihood, point), 9);
  expect(target.losses.positionError({ points: asRow(swapped), shares: Float64Array.of(1) })).toBe(25);
  expect(target.fisherInformation.ofPrior.values[0]).toBeCloseTo(2.1624e-6, 12);
});
