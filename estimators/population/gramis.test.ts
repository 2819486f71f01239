import { describe, expect, test } from "vitest";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { asRow, fromRows, identity, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { measuresOf, score, targetOf } from "../../runner/experiments.fixture.ts";
import { banana } from "../../targets/hard/banana.ts";
import { FIVE_MEANS, fiveGaussians } from "../../targets/mixtures/five-modes.fixture.ts";
import { backtrack, curvedAt } from "./geometry.ts";
import { gramisOptions, gramisPath } from "./gramis.ts";
import { optimised } from "./optimised-pmc.ts";
import { proposalTable } from "./proposal-table.ts";
import { pushOn, strengthAt } from "./repulsion.ts";

const near = (values, digits = 10) => Array.from(values, (value) => expect.closeTo(value, digits));
const ball = (centre, variance = 1) =>
  new Ellipsoid(Float64Array.from(centre), scaled(identity(centre.length), variance));
const normal = (mean, covariance, logZ = 0) => ({ use: "gaussian-mixture", components: [{ mean, covariance }], logZ });
const TILTED = [
  [4, 1.2],
  [1.2, 1],
];

describe("repulsion", () => {
  const pushes = (all, options) => all.map((own) => [...pushOn(own, all, 1, { repulsionLimit: "none", ...options })]);
  const pair = [ball([0, 0]), ball([3, 4])];

  test("falls with the distance to the power of the dimension, or of a given exponent", () => {
    expect(pushes(pair)).toEqual([near([-0.12, -0.16]), near([0.12, 0.16])]);
    expect(pushes(pair, { repulsionExponent: 3 })[1]).toEqual(near([0.024, 0.032]));
  });

  test("sums to zero, and passes over centres that coincide", () => {
    const all = pushes([...FIVE_MEANS, FIVE_MEANS[0]].map((mean) => ball(mean)));
    expect([0, 1].map((j) => sum(all.map((push) => push[j])))).toEqual(near([0, 0]));
    expect(pushes([ball([1, 1]), ball([1, 1])])[0]).toEqual([0, 0]);
  });

  test("is limited in the proposal's own deviations, even where its power overflows", () => {
    expect(pushes(pair, { repulsionLimit: 2 })[1]).toEqual(near([0.12, 0.16]));
    const close = [ball([0, 0], 25), ball([3e-9, 4e-9], 25)];
    expect(pushes(close, { repulsionLimit: 2, repulsionExponent: 50 })[1]).toEqual(near([6, 8]));
  });

  test("decays from its full strength to the share that is left", () => {
    const options = { repulsion: 2, repulsionLeft: 0.01 };
    expect([1, 2, 3].map((iteration) => strengthAt(iteration, 3, options))).toEqual(near([2, 0.2, 0.02]));
    expect(strengthAt(1, 1, options)).toBe(2);
  });
});

describe("a move", () => {
  const firstMove = async (target, centres, options) => {
    const start = new GaussianMixture(fromRows(centres), 1);
    return gramisPath(await targetOf(target), start, 5, gramisOptions.parse(options)).next().value;
  };

  test("keeps the old covariance on the banana just where the Hessian is not negative definite", async () => {
    const { hessian } = await targetOf({ use: "banana", curvature: 3 });
    const covarianceAt = (x, y) => [...curvedAt(hessian, Float64Array.of(x, y), ball([0, 0], 7)).scale.values];
    expect(covarianceAt(0, 3)).toEqual(near([1, 0, 0, 1]));
    expect(covarianceAt(1, -0.17)).toEqual([7, 0, 0, 7]);
    expect(covarianceAt(1, -0.16)).toEqual(near([25, -150, -150, 901], 7));
  });

  test("is halved until the density does not fall, and dropped if it always does", async () => {
    const { logDensity } = await targetOf(normal(0, 1, Math.log(2 * Math.PI) / 2));
    const [from, steps] = [fromRows([[1], [1], [1]]), fromRows([[-1.5], [-7], [1]])];
    expect([...backtrack(logDensity, from, Float64Array.of(-0.5, -0.5, -0.5), steps)]).toEqual([1, 0.25, 0]);
  });

  test("adds the push between the old centres to Newton's step", async () => {
    const centres = [
      [0, 0],
      [3, 4],
    ];
    const [first, second] = await firstMove(normal([1, 2], TILTED), centres, {
      repulsion: 1,
      firstCovariance: "hessian",
    });
    expect([...first.centre, ...second.centre]).toEqual(near([0.88, 1.84, 1.12, 2.16]));
    expect([...first.scale.values]).toEqual(near(TILTED.flat()));
  });

  test("is a tenth of the gradient without preconditioning, and overshoots unless it backtracks", async () => {
    const centreAfter = async (backtracking) =>
      (await firstMove(normal(0, 0.02), [[1]], { precondition: false, backtracking }))[0].centre[0];
    expect([await centreAfter(false), await centreAfter(true)]).toEqual(near([-4, -0.25]));
  });

  test("is not made if the push overflows", async () => {
    const options = { repulsionExponent: 50, repulsionLimit: "none" };
    const moved = await firstMove(normal(5, 1), [[0], [1e-9]], options);
    expect(moved.map(({ centre }) => centre[0])).toEqual([0, 1e-9]);
  });

  test("of o-pmc shortens the covariance as it does the step", async () => {
    // The log density is a constant less |x|^1.2 / 2. From x = 1 its slope is -0.6 and its curvature -0.12.
    const target = await targetOf({ use: "generalised-gaussian-mixture", components: [{ mean: 0, shape: 0.6 }] });
    const survivors = { centres: fromRows([[1]]), logDensities: new Float64Array(1), parents: [0] };
    target.logDensity(survivors.centres, survivors.logDensities);
    const { centre, scale, factor } = optimised(target, survivors, new GaussianMixture(fromRows([[9]]), 1)).component(
      0,
    );
    expect([centre[0], scale.values[0], factor.values[0] ** 2]).toEqual(near([-0.25, 0.25 / 0.12, 0.25 / 0.12], 8));
  });
});

test("the table of proposals has their centres, deviations and correlation", () => {
  const centre = Float64Array.of(1, 2);
  expect(proposalTable(new GaussianMixture(asRow(centre), [new Ellipsoid(centre, fromRows(TILTED))]))).toEqual([
    { proposal: 1, mean1: 1, sd1: 2, mean2: 2, sd2: 1, correlation: 0.6 },
  ]);
});

describe("the estimate", () => {
  const small = { proposals: 5, drawsEach: 10, scale: 1 };

  test.each([3, 1e5])("is exact on a normal with a log Z of %s, once a Newton step has been taken", async (logZ) => {
    const far = { ...small, start: { box: [20, 30] } };
    const variants = await measuresOf({
      repetitions: 2,
      target: normal([1, 2], TILTED, logZ),
      estimators: [
        { use: "gramis", ...far, iterations: 1, repulsion: 0, firstCovariance: "hessian" },
        { use: "gramis", ...far, iterations: 2, warmUp: 1, repulsion: 0 },
        { use: "o-pmc", ...far, iterations: 2, warmUp: 1 },
        { use: "o-pmc", ...far, iterations: 2, warmUp: 1, competition: "global" },
      ],
    });
    for (const { rmse } of variants) expect(rmse.value).toBeLessThan(1e-9);
  });

  test("is the mass of the modes that were found, however many proposals share each", async () => {
    const centres = [0, 0, 0, 1, 4].map((mode, n) => FIVE_MEANS[mode].map((x) => x + 0.1 * n));
    const [{ mean }] = await measuresOf({
      repetitions: 2,
      target: fiveGaussians,
      estimators: [{ use: "gramis", ...small, start: { centres }, iterations: 4, warmUp: 2, repulsion: 0 }],
    });
    expect(mean.value).toBeCloseTo(Math.log(0.6), 6);
  });

  test.each([1e-4, 1, 1e4])("holds at the defaults on a target whose deviations are %s", async (deviation) => {
    const variants = await measuresOf({
      repetitions: 20,
      target: normal([0, 0, 0], deviation ** 2),
      sampler: { draws: 200 },
      estimators: ["gramis", "gapis"].map((use) => ({ use, proposals: 10, iterations: 3 })),
    });
    for (const { bias, variance, rmse } of variants) {
      expect(Math.abs(bias.value + variance.value / 2)).toBeLessThan(4.5 * bias.mcse + 1e-9);
      expect(rmse.value).toBeLessThan(0.15);
    }
  });

  test("holds on a bounded target, in unconstrained coordinates", async () => {
    // x⁴(1 - x)⁶ has the integral 4! 6! / 11!.
    const beta = {
      dimension: 1,
      bounds: [[0, 1]],
      logDensity: ({ values }, out) => out.set(values.map((x) => 4 * Math.log(x) + 6 * Math.log1p(-x))),
      gradient: ({ values }, out) => out.values.set(values.map((x) => 4 / x - 6 / (1 - x))),
      hessian: ([x]) => fromRows([[-4 / x ** 2 - 6 / (1 - x) ** 2]]),
      truth: () => ({ logZ: { value: -Math.log(2310), kind: "exact" } }),
    };
    const settings = { ...small, start: { box: [0.1, 0.9] }, iterations: 4, warmUp: 2 };
    const variants = await measuresOf({
      repetitions: 30,
      target: { use: { ...banana, id: "beta", build: () => beta } },
      estimators: ["gramis", "o-pmc"].map((use) => ({ use, ...settings })),
    });
    for (const { bias, rmse } of variants) {
      expect(score(bias)).toBeLessThan(4.5);
      expect(rmse.value).toBeLessThan(0.1);
    }
  });
});
