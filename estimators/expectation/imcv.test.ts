import { describe, expect, test } from "vitest";
import { fromColumns, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { measuresOf, SEED, score } from "../../runner/experiments.fixture.ts";
import { independentMetropolis } from "../../samplers/chains/independent-metropolis.ts";
import { runOn } from "../harness.fixture.ts";
import { independentMetropolisMean as im } from "./im.ts";
import { independentMetropolisCoupled as coupled } from "./im-coupled.ts";
import { independentMetropolisRaoBlackwell as raoBlackwell } from "./im-rao-blackwell.ts";
import { independentMetropolisFitted as fitted, independentMetropolisControlled as imcv } from "./imcv.ts";

const on = (chain, definition, options) =>
  runOn(definition, { target: { dimension: 1 }, shared: () => chain }, options);

describe.each([0, 10])("on four steps done by hand, with %d added to the integrand,", (shift) => {
  const batch = (steps, expected) => ({ steps, proposal: { moment: () => [expected + shift] } });
  // F(X) = 1, 2, 2, -1 and F(Y) = 2, 4, -1, 0.
  const chain = {
    points: fromColumns([[1, 2, 4, -1, 0].map((x) => x + shift)]),
    visited: Uint32Array.of(0, 1, 1, 3, 4),
    acceptances: Float64Array.of(1, 0.25, 0.5, 0.8),
    batches: [batch([0, 4], 0.5)],
  };
  const adapted = { ...chain, batches: [batch([0, 2], 0.5), batch([2, 4], 1)] };
  // The same states, one step earlier: the first is reached by a step with S = 0.
  const lagged = {
    ...chain,
    points: fromColumns([[1, 0.5, 2, 4, -1].map((x) => x + shift)]),
    visited: Uint32Array.of(0, 0, 2, 2, 4),
  };

  test.each([
    ["im", im, chain, {}, 1],
    ["im-rao-blackwell", raoBlackwell, chain, {}, 1.2],
    ["imcv", imcv, chain, {}, 0.45],
    ["imcv with a proposal for each batch", imcv, adapted, {}, 0.7],
    ["imcv-coef", fitted, chain, {}, 0.95066744],
    ["im-coupled", coupled, lagged, {}, 0.125],
    // PF = 1, 0.5, -1.5, 0.5, so c = (6 - 2) / (1 + 2.25 + 0.25), and the mean of S is 0.875.
    ["im-coupled with its coefficient", coupled, lagged, { coefficients: "chain" }, 1 - (4 / 3.5) * 0.875],
  ])("%s is right", (_, definition, given, options, expected) => {
    expect(on(given, definition, options).mean.value[0]).toBeCloseTo(expected + shift, 8);
  });

  test("so are the coefficients, with either lag", () => {
    expect(on(chain, fitted).diagnostics).toEqual({
      "mean.c1": expect.closeTo(1.97330238, 8),
      "mean.c2": expect.closeTo(0.3, 12),
    });
    // PF = 1.55, 1.45, 0.95, -0.05, so the numerator is 8.5.
    const reversed = 8.5 / (0.45 ** 2 + 1.05 ** 2 + 2.05 ** 2);
    expect(on(chain, fitted, { coefficientLag: "reversed" }).diagnostics["mean.c1"]).toBeCloseTo(reversed, 10);
  });

  test("coefficients by batch are those of each half alone", () => {
    const half = (start, visited, expected) => ({
      points: fromColumns([
        [
          [1, 2, 4],
          [2, -1, 0],
        ][start / 2].map((x) => x + shift),
      ]),
      visited: Uint32Array.from(visited),
      acceptances: chain.acceptances.subarray(start, start + 2),
      batches: [batch([0, 2], expected)],
    });
    const apart = [half(0, [0, 1, 1], 0.5), half(2, [0, 1, 2], 1)].map((each) => on(each, fitted).mean.value[0]);
    expect(on(adapted, imcv, { coefficients: "batch" }).mean.value[0]).toBeCloseTo(mean(apart), 10);
  });
});

test("a proposal equal to the target leaves no variance, and so an infinite VRF", async () => {
  const chain = { proposal: { use: "fixed", mean: 1 }, quantities: ["meanExp"], draws: 7 };
  const estimators = ["imcv", "im-coupled", "im"].map((use) => ({ use, ...chain }));
  const experiment = { repetitions: 5, target: { use: "gaussian", mean: 1 }, estimators, versus: "im" };
  for (const { rmse, vrf } of (await measuresOf(experiment, "meanExp[1]")).slice(0, 2)) {
    expect(rmse.value).toBeLessThan(1e-14);
    expect(vrf.value).toBe(Infinity);
  }
});

test("three states have the variances of their Poisson equation", () => {
  const logOf = (masses) => (points, out) => out.set(points.values.map((x) => Math.log(masses[Math.min(x, 2)])));
  const sample = (rng, count) => {
    const points = zeros(count, 1);
    points.values.set(points.values.map(() => rng.uniform()).map((u) => (u < 0.25 ? 0 : u < 0.6 ? 1 : 3)));
    return points;
  };
  const proposal = { sample, logDensity: logOf([0.25, 0.35, 0.4]), moment: () => [1.55] };
  const rng = new Random(`${SEED}`);
  const chains = Array.from({ length: 3000 }, () =>
    independentMetropolis(logOf([0.2, 0.3, 0.5]), proposal, 500, 20, rng),
  );
  expect(mean(chains.map((chain) => chain.mixing.acceptance))).toBeCloseTo(0.895, 2);
  for (const [definition, expected] of [
    [im, 2.284068],
    [imcv, 0.101757],
  ]) {
    const estimates = chains.map((chain) => on(chain, definition).mean.value[0]);
    expect(Math.abs((500 * variance(estimates)) / expected - 1)).toBeLessThan(4.5 * Math.sqrt(2 / 3000));
  }
});

const normal = (variance, vrf) => [{ covariance: variance }, (4 / Math.PI) * Math.atan(variance ** -0.5), vrf];

test.each([
  normal(1.1, 42.3),
  normal(1.2, 12.5),
  normal(1.5, 2.93),
  normal(2, 1.125),
  normal(3, 0.481),
  normal(4, 0.303),
  [{ degrees: 5 }, 0.926, 1.61],
  [{ degrees: 10 }, 0.962, 5.38],
  [{ degrees: 30 }, 0.987, 34.1],
])("the proposal %j for a standard normal has the exact acceptance and VRF", async (proposal, acceptance, vrf) => {
  const estimators = [{ use: "imcv", proposal: { use: "fixed", ...proposal }, draws: 500 }];
  const [measures] = await measuresOf({ repetitions: 500, target: "gaussian", estimators }, "mean[1]");
  expect(measures.diagnostics["sampler.acceptance"].mean).toBeCloseTo(acceptance, 2);
  expect(score(measures.bias)).toBeLessThan(4.5);
  expect(score(measures.variance, 1 / (500 * vrf))).toBeLessThan(4.5);
});
