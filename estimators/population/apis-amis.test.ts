import { expect, test } from "vitest";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { fromColumns } from "../../numerics/linear-algebra/matrix.ts";
import { measuresOf, score } from "../../runner/experiments.fixture.ts";
import { towardsOwnMeans } from "./apis.ts";
import { ReweighedPast } from "./reweighed-past.ts";

const normal = (x, centre) => Math.exp(-0.5 * (x - centre) ** 2) / Math.sqrt(2 * Math.PI);
const generationOf = (iteration, centres, points, densities) => {
  const parents = points.map((_, index) => Math.floor((index * centres.length) / points.length));
  return {
    iteration,
    proposals: new GaussianMixture(fromColumns([centres]), 1),
    points: fromColumns([points]),
    parents,
    logDensities: Float64Array.from(densities, Math.log),
    logProposalDensities: Float64Array.from(points, (x, index) => Math.log(normal(x, centres[parents[index]]))),
  };
};

test("apis moves a proposal, once an epoch, to the mean of its own draws under its own weights", () => {
  const adapt = towardsOwnMeans(2);
  expect([...adapt(generationOf(1, [0, 5], [1, 4], [2, 0])).centres.values]).toEqual([0, 5]);
  const [first, second] = [2 / normal(1, 0), 3 / normal(-2, 0)];
  const moved = adapt(generationOf(2, [0, 5], [-2, 6], [3, 0])).centres.values;
  expect([...moved]).toEqual([expect.closeTo((first - 2 * second) / (first + second), 12), 5]);
  adapt(generationOf(3, [0, 5], [1, 4], [0, 1]));
  expect([...adapt(generationOf(4, [0, 5], [3, 6], [1, 1])).centres.values]).toEqual([3, expect.closeTo(5, 12)]);
});

test("amis weighs every past draw against the mean of all the proposals", () => {
  const past = new ReweighedPast();
  const [centres, points] = [
    [0, 2, -1],
    [0.5, 1, -3],
  ];
  for (const [index, centre] of centres.entries()) past.add(generationOf(index + 1, [centre], [points[index]], [7]));
  const expected = points.map((x) => 21 / (normal(x, 0) + normal(x, 2) + normal(x, -1)));
  expect(past.batches().map(({ logWeights }) => Math.exp(logWeights[0]))).toEqual(
    expected.map((weight) => expect.closeTo(weight, 10)),
  );
});

test("both find a narrow normal from afar, once the first iterations are left out", async () => {
  const far = { start: { box: [-1, 1] }, scale: 2, iterations: 10, warmUp: 6 };
  const variants = await measuresOf({
    repetitions: 30,
    target: { use: "gaussian-mixture", components: [{ mean: [6, -5], covariance: [1, 0.2] }], logZ: 3 },
    estimators: [
      { use: "apis", proposals: 10, drawsEach: 30, ...far },
      { use: "amis", drawsEach: 300, ...far },
    ],
  });
  for (const { bias, variance } of variants) expect(score(bias, -variance.value / 2)).toBeLessThan(4.5);
  // Only amis adapts its covariance.
  expect(variants[1].variance.value).toBeLessThan(variants[0].variance.value / 10);
});
