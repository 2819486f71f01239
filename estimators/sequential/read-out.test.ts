import { expect, test } from "vitest";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { SEED, seriesOf } from "../../runner/experiments.fixture.ts";
import { recycled } from "./recycling.ts";
import { relabelled } from "./relabelling.ts";

function sharesOf(scheme, shift = 0) {
  const generation = (temperature, logLikelihoods, logZ) => ({
    temperature,
    points: fromRows([[0], [0]]),
    logLikelihoods: Float64Array.from(logLikelihoods, (value) => value + shift),
    shares: Float64Array.of(0.5, 0.5),
    logZ,
  });
  const logZ = shift + Math.log((Math.exp(-3) + Math.exp(-1)) / 2);
  const { shares } = recycled([generation(0, [-3, -1], 0), generation(1, [-0.5, -1.5], logZ)], scheme);
  return Array.from(shares, (share) => Number(share.toFixed(6)));
}

test.each([
  ["naive", [0.020593, 0.152163, 0.413622, 0.413622], false],
  ["ess", [0.046202, 0.341391, 0.306203, 0.306203], true],
  ["demix", [0.092074, 0.30509, 0.355781, 0.247055], true],
])("%s recycling gives the weights of its equation", (scheme, expected, ignoresConstants) => {
  expect(sharesOf(scheme)).toEqual(expected);
  expect(sharesOf(scheme, 50).join() === expected.join()).toBe(ignoresConstants);
});

test("the schemes read one run, and leave its log Z alone", async () => {
  const variants = [{ recycling: "none" }, { recycling: "demix" }, { recycling: "demix", recycleFrom: "resampled" }];
  const series = await seriesOf({
    target: { use: "student-location" },
    repetitions: 1,
    estimators: variants.map((variant) => ({
      use: "smc",
      particles: 60,
      sweeps: 1,
      losses: ["ksDistance"],
      ...variant,
    })),
  });
  const distinct = (name) => new Set(series.map(({ quantities }) => quantities.get(name).estimate[0])).size;
  expect([distinct("logZ"), distinct("ksDistance")]).toEqual([1, 3]);
});

test("relabelling separates groups whose labels were shuffled", () => {
  const rng = new Random(`${SEED}`);
  const source = (power, x) => [power + 100 * rng.normal(), x + rng.normal()];
  const draws = Array.from({ length: 200 }, (_, index) => {
    const sources = [source(5000, 10), source(5000, 30)];
    return (index % 3 === 1 ? sources.reverse() : sources).flat();
  });
  const groups = [
    [0, 1],
    [2, 3],
  ];
  const means = columnMeans(relabelled(fromRows(draws), groups));
  expect(Math.abs(means[1] - 10)).toBeLessThan(4.5 / Math.sqrt(200));
  expect(Math.abs(means[3] - 30)).toBeLessThan(4.5 / Math.sqrt(200));
});

test.each([
  [{ losses: ["ksDistanse"] }, /ksDistance/],
  [{ predict: "moments" }, /threshold: 1/],
  [{ move: { use: "random-walk", blocks: 3 } }, /only 2 coordinates/],
  [{ schedule: { use: "optimal" }, proposal: { use: "fixed" } }, /from the prior/],
])("%o is refused at planning", async (options, message) => {
  const experiment = { target: { use: "student-location" }, estimators: [{ use: "smc", ...options }] };
  await expect(seriesOf(experiment)).rejects.toThrow(message);
});
