import { describe, expect, test } from "vitest";
import { driftUnderMetropolis } from "../../runner/conformance/draws.ts";
import { SEED } from "../../runner/experiments.fixture.ts";
import { evaluate } from "../density.ts";
import { column, diagonal, fromRows, row, rowRange } from "../linear-algebra/matrix.ts";
import { Random } from "../random/random.ts";
import { mean, standardDeviation } from "../statistics/moments.ts";
import { Ellipsoid } from "./ellipsoid.ts";
import { Gaussian } from "./gaussian.ts";
import { GaussianMixture } from "./gaussian-mixture.ts";

const centres = fromRows([
  [0, 1],
  [2, -1],
  [-1, 0.5],
]);
const weights = Float64Array.of(2, 5, 3);
const covariance = (first, shared, second) => ({
  rows: 2,
  columns: 2,
  values: Float64Array.of(first, shared, shared, second),
});
const own = [covariance(2, 0.6, 1), covariance(0.3, -0.2, 2), covariance(1, 0, 0.5)];
const shape = (scale) => new Ellipsoid(Float64Array.of(9, 9), scale);

describe.each([
  ["one deviation", 1.5, own.map(() => diagonal([2.25, 2.25]))],
  ["one shape", shape(own[0]), own.map(() => own[0])],
  ["a shape each", own.map(shape), own],
])("a mixture with %s", (_, spread, covariances) => {
  const mixture = new GaussianMixture(centres, spread, weights);
  const parts = covariances.map((scale, index) => Gaussian.of(row(centres, index), scale));

  test("is the weighted sum of its components, which share each point by Bayes' rule", () => {
    const points = mixture.sample(new Random("points"), 19);
    const terms = parts.map((part, index) =>
      evaluate(part.logDensity, points).map((x) => (Math.exp(x) * weights[index]) / 10),
    );
    const shares = mixture.responsibilities(points);
    for (const [index, actual] of evaluate(mixture.logDensity, points).entries()) {
      const total = terms[0][index] + terms[1][index] + terms[2][index];
      expect(actual).toBeCloseTo(Math.log(total), 13);
      expect(row(shares, index)[1]).toBeCloseTo(terms[1][index] / total, 13);
    }
  });

  test("is drawn from correctly, in no order, and has the moments of its draws", () => {
    const rng = new Random(`${SEED}`);
    const points = rowRange(mixture.sample(rng, 20_000), 0, 10_000);
    expect(driftUnderMetropolis(mixture.logDensity, undefined, points, rng)).toBeUndefined();
    const squares = column(points, 1).map((x) => x * x);
    expect(Math.abs(mean(squares) - mixture.moment("secondMoment")[1])).toBeLessThan(
      0.045 * standardDeviation(squares),
    );
  });

  test("gives a draw its density under its own component", () => {
    const { points, logOwnDensities } = mixture.drawFrom(new Random("own"), Int32Array.of(2, 0, 1));
    for (const [index, component] of [2, 0, 1].entries()) {
      expect(logOwnDensities[index]).toBeCloseTo(evaluate(parts[component].logDensity, points)[index], 12);
    }
  });

  test("loses no digits far from the origin", () => {
    const far = (points) => ({ ...points, values: points.values.map((x) => x + 2 ** 40) });
    const moved = new GaussianMixture(far(centres), spread, weights);
    expect(evaluate(moved.logDensity, far(centres))).toEqual(evaluate(mixture.logDensity, centres));
  });
});

test("a mixture refuses weights and spreads that define no density", () => {
  for (const bad of [[0, 0, 0], [1, -1, 1], [1, Number.NaN, 1], [1]]) {
    expect(() => new GaussianMixture(centres, 1, Float64Array.from(bad))).toThrow(RangeError);
  }
  for (const bad of [0, -1, Number.NaN, 1e-200, [shape(own[0])]]) {
    expect(() => new GaussianMixture(centres, bad)).toThrow(RangeError);
  }
});
