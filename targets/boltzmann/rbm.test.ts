import { describe, expect, test } from "vitest";
import { column, fromRows, row } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { SEED, targetOf } from "../../runner/experiments.fixture.ts";
import { unpackRows } from "./base64.ts";
import { contrastiveDivergence, persistentContrastiveDivergence } from "./contrastive-divergence.ts";
import { exactGradient, exactLogZ, exactMeanLogLikelihood, exactStatistics } from "./enumeration.ts";
import { machineOf } from "./machine.ts";
import { flatten, tinyParameters, unflatten, upsideDown } from "./parameters.ts";
import { visibleStatistics } from "./statistics.ts";
import { train } from "./training.ts";

const rng = new Random(`${SEED}`);
const tiny = tinyParameters(6, 4);
const EXAMPLE = [1, 0, 1, 1, 0, 0];
const BARS = { simulate: { pattern: "bars-and-stripes" } };

describe("enumeration", () => {
  test("gives the sums of an independent implementation", () => {
    expect(exactLogZ(tiny)).toBeCloseTo(7.113378078206543, 12);
    expect(exactLogZ(upsideDown(tiny))).toBeCloseTo(7.113378078206543, 12);
    expect(exactLogZ(tinyParameters(6, 3, 1))).toBeCloseTo(6.539640960885793, 12);
    expect(exactLogZ(tinyParameters(30, 12))).toBeCloseTo(43.92951, 5);
    expect(exactMeanLogLikelihood(tiny, fromRows([EXAMPLE]))).toBeCloseTo(-3.888616175960925, 12);
    const { weights, visibleBias, hiddenBias } = unflatten(exactStatistics(tiny), 6);
    expect(weights.values[0]).toBeCloseTo(0.496644918625386, 12);
    expect(visibleBias[0]).toBeCloseTo(0.7385302442742607, 12);
    expect(hiddenBias[0]).toBeCloseTo(0.6036290410895336, 12);
  });

  test.each([4, 9])("gives the slope of the mean log likelihood, with %i hidden units", (hidden) => {
    const parameters = tinyParameters(6, hidden);
    const data = fromRows([EXAMPLE, [0, 1, 1, 0, 0, 1]]);
    const moved = (index, step) =>
      unflatten(
        flatten(parameters).map((x, at) => (at === index ? x + step : x)),
        6,
      );
    for (const [index, slope] of exactGradient(parameters, data).entries()) {
      const [up, down] = [1e-5, -1e-5].map((step) => exactMeanLogLikelihood(moved(index, step), data));
      expect(slope).toBeCloseTo((up - down) / 2e-5, 8);
    }
  });
});

describe("training", () => {
  test.each([
    ["CD-1 has the statistic of one sweep", contrastiveDivergence(1), 0.5477216194541605],
    ["CD-30 has that of the model", contrastiveDivergence(30), 0.496644918625386],
    ["PCD has that of the model", persistentContrastiveDivergence(5), 0.496644918625386],
  ])("%s", (_, estimate, expected) => {
    const machine = machineOf(tiny);
    const batch = fromRows(Array(200).fill(EXAMPLE));
    const ofData = visibleStatistics(machine, batch)[0];
    const statistics = Array.from({ length: 55 }, () => ofData - estimate(machine, batch, rng)[0]).slice(5);
    expect(Math.abs(mean(statistics) - expected)).toBeLessThan((4.5 * standardDeviation(statistics)) / Math.sqrt(50));
  });

  test("applies the rate, each momentum in turn, and the decay to weights alone", () => {
    const start = machineOf(unflatten(Float64Array.of(1, 1, 1), 1));
    const ascent = { updates: 2, rate: 0.5, momentum: [0.25, 0.5], weightDecay: 0.5 };
    const end = train(
      start,
      () => undefined,
      () => Float64Array.of(1, 1, 2),
      ascent,
      rng,
    );
    expect([...flatten(end)]).toEqual([1.5625, 2.25, 3.5]);
  });

  test("learns the bars and stripes, up to their entropy", async () => {
    const machine = { train: { hidden: 12, sweeps: 3, updates: 600, rate: 0.3, momentum: 0.5 } };
    const { trainingLogProbability } = (await targetOf({ use: "rbm", data: BARS, machine })).truth();
    expect(trainingLogProbability.value).toBeGreaterThan(-8 * Math.LN2 - 1);
    expect(trainingLogProbability.value).toBeLessThan(-3.379);
  });
});

describe("data", () => {
  const dataOf = async (data) => (await targetOf({ use: "rbm", data, machine: { train: { hidden: 2 } } })).binaryData;
  const distinct = (images) => new Set(Array.from({ length: images.rows }, (_, index) => row(images, index).join("")));

  test("the 32 bars and stripes are 30 images", async () => {
    const { training } = await dataOf(BARS);
    expect([training.rows, distinct(training).size]).toEqual([32, 30]);
    expect([...distinct(training)]).toEqual(expect.arrayContaining(["1010101010101010", "1111000011110000"]));
  });

  test("the modes are four images", async () => {
    const { training } = await dataOf({ simulate: { pattern: "modes", pixels: 4, copies: 3, flip: 0 } });
    expect([...distinct(training)].sort()).toEqual(["0000", "0011", "1100", "1111"]);
  });

  test("grey levels are probabilities, and test rows are set apart", async () => {
    const inline = { grey: Array(4000).fill(4), white: Array(4000).fill(16) };
    const { training, test: heldOut } = await dataOf({ inline, brightest: 16, holdOutEvery: 4 });
    expect([training.rows, heldOut.rows, mean(column(training, 1))]).toEqual([3000, 1000, 1]);
    expect(Math.abs(mean(column(training, 0)) - 0.25)).toBeLessThan(4.5 * Math.sqrt(3 / 16 / 3000));
  });

  test("packed rows put the most significant bit first", () => {
    expect([...unpackRows(["gQ=="], 1).values]).toEqual([1, 0, 0, 0, 0, 0, 0, 1]);
    expect([...unpackRows(["gAAB"], 12).values]).toEqual([2048, 1]);
    expect(() => unpackRows(["gAAB", "g!AB"], 12)).toThrow("Row 2 is not in base64");
  });

  test.each([
    [{ machine: {} }, "exactly one"],
    [{ machine: { train: { hidden: 2 } } }, "only if the target has data"],
    [{ machine: { tiny: { visible: 6, hidden: 2 } }, data: BARS }, "6 visible units"],
    [{ machine: { tiny: { visible: 1, hidden: 2 } }, data: { inline: { a: [2] } } }, "from 0 to 1"],
    [{ machine: { inline: { weights: [[1, 2]], visibleBias: [0], hiddenBias: [0] } } }, "1 rows of 1"],
    [{ machine: { tiny: { visible: 6, hidden: 2 } }, exactGradient: true }, "needs data"],
  ])("refuses %j", async (options, message) => {
    await expect(targetOf({ use: "rbm", ...options })).rejects.toThrow(message);
  });
});
