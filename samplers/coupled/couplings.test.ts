import { describe, expect, test } from "vitest";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { PolyaGamma } from "../../numerics/distributions/polya-gamma.ts";
import { InverseGamma, Normal } from "../../numerics/distributions/univariate.ts";
import { fromRows, identity } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { chiSquareSurvival, normalCdf } from "../../numerics/special-functions.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { SEED, targetOf } from "../../runner/experiments.fixture.ts";
import { coupledGibbs } from "./gibbs.ts";
import { maximalPartner } from "./maximal.ts";
import { COUPLINGS, coupledWalk } from "./random-walk.ts";

const DRAWS = 6000;
const rng = new Random(`${SEED}`);
const repeat = (draw) => Array.from({ length: DRAWS }, draw);

function expectMean(values, expected) {
  expect(Math.abs(mean(values) - expected)).toBeLessThanOrEqual(4.5 * Math.sqrt(variance(values) / values.length));
}

/** Kolmogorov's test, at a level of 1e-5. */
function expectLaw(values, cdf) {
  const levels = Float64Array.from(values, cdf).sort();
  const gaps = levels.map((level, index) => Math.abs(level - (index + 0.5) / levels.length));
  expect(Math.max(...gaps) * Math.sqrt(levels.length)).toBeLessThan(2.5);
}

/** The mean, and the Laplace transform at two points (Polson, Scott and Windle 2013, section 2). */
function expectPolyaGamma(values, tilt) {
  expectMean(values, tilt === 0 ? 0.25 : Math.tanh(tilt / 2) / (2 * tilt));
  for (const rate of [2, 20]) {
    const decays = values.map((value) => Math.exp(-rate * value));
    expectMean(decays, Math.cosh(tilt / 2) / Math.cosh(Math.sqrt(tilt ** 2 / 4 + rate / 2)));
  }
}

test.each([0, 2, -3.1, 3.2, 12, 1000])("Pólya-Gamma draws have their distribution at a tilt of %f", (tilt) => {
  const distribution = new PolyaGamma(tilt);
  const values = Array.from({ length: 10 * DRAWS }, () => distribution.draw(rng));
  expectPolyaGamma(values, tilt);
});

describe("the maximal coupling keeps the marginal", () => {
  const pairs = (first, second) =>
    repeat(() => first.draw(rng)).map((value) => [value, maximalPartner(value, first, second, rng)]);
  const seconds = (both) => both.map(([, partner]) => partner);

  test("of a normal, and meets as often as the densities overlap", () => {
    const both = pairs(new Normal(0, 1), new Normal(1, 1));
    expectLaw(seconds(both), (x) => normalCdf(x - 1));
    const meetings = both.map(([value, partner]) => Number(value === partner));
    expectMean(meetings, 0.617075);
  });

  test("of an inverse gamma", () => {
    expectLaw(seconds(pairs(new InverseGamma(3, 1), new InverseGamma(3, 2))), (x) => chiSquareSurvival(4 / x, 6));
  });

  test("of a Pólya-Gamma", () => expectPolyaGamma(seconds(pairs(new PolyaGamma(1), new PolyaGamma(5))), 5));
});

test.each(["reflection", "maximal"])("%s proposals are standard normal, and coincide as often as they can", (name) => {
  const gap = Float64Array.of(0.6, -0.8);
  const results = repeat(() => {
    const noise = rng.normals(new Float64Array(2));
    const own = COUPLINGS[name](noise, gap, rng);
    return { meets: Number(!own), noise: own ?? noise.map((entry, j) => entry + gap[j]) };
  });
  for (const angle of [0, 0.8, 1.6, 2.2]) {
    const projections = results.map(({ noise }) => Math.cos(angle) * noise[0] + Math.sin(angle) * noise[1]);
    expectLaw(projections, normalCdf);
  }
  const meetings = results.map(({ meets }) => meets);
  expectMean(meetings, 0.617075);
});

describe("each of two coupled chains moves as it would alone", async () => {
  const data = { inline: { x: [1, 2, 0, -1, 3, 1, -2, 0], y: [1, 1, 0, 0, 1, 0, 1, 0] } };
  const logistic = await targetOf({ use: "logistic-regression", data, prior: { sd: 3 } });
  const linear = await targetOf({ use: "flat-regression", data });
  const stateAt = (free) => ({ free, point: free, slope: 0, logDensity: -(free[0] ** 4) - Math.abs(free[1]) });
  const factor = fromRows([
    [1, 0],
    [0.8, 0.5],
  ]);
  const walk = (coupling) =>
    coupledWalk(stateAt, {
      start: new Ellipsoid(new Float64Array(2), identity(2)),
      factors: [factor, identity(2)],
      coupling,
    });

  test.each([
    ["the reflected walk", walk("reflection"), [0.9, 0.5], [0, -0.3]],
    ["the maximally coupled walk", walk("maximal"), [0.9, 0.5], [0, -0.3]],
    ["Pólya-Gamma Gibbs", coupledGibbs(logistic.covariateScaling([0, 4]).at(0.3)), [0, 0], [2, 4]],
    ["linear Gibbs", coupledGibbs(linear.validationTempering([0, 4]).at(0.3)), [0, 0, 0.1], [1, 1, 0.9]],
  ])("under %s", (_, kernel, ...points) => {
    const states = points.map((point) => stateAt(Float64Array.from(point)));
    const together = repeat(() => kernel.stepTogether(...states, rng));
    expect(together.filter(([first, second]) => first === second).length).toBeGreaterThan(DRAWS / 50);
    for (const [chain, state] of states.entries()) {
      const alone = repeat(() => kernel.step(state, rng));
      for (const j of state.point.keys()) {
        for (const feature of [Math.atan, (x) => Math.atan(x) ** 2]) {
          const gaps = alone.map(({ point }, at) => feature(point[j]) - feature(together[at][chain].point[j]));
          expectMean(gaps, 0);
        }
      }
    }
  });
});
