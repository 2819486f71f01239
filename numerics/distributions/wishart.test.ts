import { expect, test } from "vitest";
import { SEED } from "../../runner/experiments.fixture.ts";
import { fromRows, scaled } from "../linear-algebra/matrix.ts";
import { PositiveDefinite } from "../linear-algebra/positive-definite.ts";
import { integrate } from "../quadrature.ts";
import { Random } from "../random/random.ts";
import { mean, standardDeviation } from "../statistics/moments.ts";
import { inverseWishart, wishartAbout } from "./wishart.ts";

const SCALE = fromRows([
  [2, 0.6],
  [0.6, 1],
]);
const drawsOf = (distribution) => {
  const rng = new Random(`${SEED}`);
  return Array.from({ length: 4000 }, () => distribution.sample(rng));
};
const expectMean = (values, expected) =>
  expect(Math.abs(mean(values) - expected)).toBeLessThan((4.5 * standardDeviation(values)) / Math.sqrt(values.length));

test("Wishart draws have the mean νΦ and the variances ν(Φij² + Φii Φjj)", () => {
  const draws = drawsOf(wishartAbout(new PositiveDefinite(scaled(SCALE, 5)), 5));
  for (const [at, variance] of [5 * 8, 5 * 2.36, 5 * 2.36, 5 * 2].entries()) {
    const deviations = draws.map(({ matrix }) => matrix.values[at] - 5 * SCALE.values[at]);
    expectMean(deviations, 0);
    expectMean(
      deviations.map((x) => x * x),
      variance,
    );
  }
});

test("inverse Wishart draws have the mean Ψ / (ν - K - 1)", () => {
  const draws = drawsOf(inverseWishart(new PositiveDefinite(SCALE), 13));
  for (const [at, entry] of SCALE.values.entries())
    expectMean(
      draws.map(({ matrix }) => matrix.values[at]),
      entry / 10,
    );
});

test("both densities integrate to one on the line", () => {
  const scalar = (x) => new PositiveDefinite(fromRows([[x]]));
  for (const { logDensity } of [wishartAbout(scalar(2), 8), inverseWishart(scalar(9), 14)]) {
    expect(integrate((x) => Math.exp(logDensity(scalar(x))), 1e-3, 60)).toBeCloseTo(1, 7);
  }
});

test("in two dimensions, the ratio of one density to the other has mean one", () => {
  const wide = inverseWishart(new PositiveDefinite(scaled(SCALE, 6)), 7);
  const narrow = wishartAbout(new PositiveDefinite(SCALE), 30);
  expectMean(
    drawsOf(wide).map((draw) => Math.exp(narrow.logDensity(draw) - wide.logDensity(draw))),
    1,
  );
});
