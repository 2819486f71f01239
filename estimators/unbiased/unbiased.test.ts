import { describe, expect, test } from "vitest";
import { rowByRow } from "../../numerics/density.ts";
import { asRow } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { measuresOf, SEED, score, targetOf } from "../../runner/experiments.fixture.ts";
import { completed } from "../../targets/metering.ts";
import { runOn } from "../harness.fixture.ts";
import { GRIDS, TemperatureProposal } from "./temperature-proposal.ts";
import { unbiasedPathSampling } from "./unbiased-path-sampling.ts";

const FEW_PILOTS = { pilots: 20, slopePilots: 3, caution: 1 };

/** Within 4.5 standard errors, which must be small enough for that to mean something. */
async function expectMean(target, estimator, quantity, expected, largestError) {
  const [{ mean: found }] = await measuresOf({ target, estimators: [estimator], repetitions: 40 }, quantity);
  expect(found.mcse).toBeLessThan(largestError);
  expect(score(found, expected)).toBeLessThan(4.5);
}

test("the tuned proposal gives exact slopes nearly the least deviation, 4, and the uniform one 4.619", () => {
  const rng = new Random(`${SEED}`);
  const slope = (temperature) => 16 * temperature - 8;
  const replicates = (heights) => {
    const proposal = new TemperatureProposal(GRIDS.uniform, heights);
    const draws = Array.from({ length: 40_000 }, () => proposal.draw(rng));
    expect(draws.every(({ temperature, node }) => Math.abs(temperature - node / 10) <= 0.05)).toBe(true);
    return draws.map(({ temperature, density }) => slope(temperature) / density);
  };
  const tuned = replicates(GRIDS.uniform.map((node) => Math.abs(slope(node))));
  expect(Math.abs(mean(tuned))).toBeLessThan((4.5 * 4) / 200);
  // Each of the ten cells adds its slope's variance, 1.6² / 12, times 4 / 10 over its mean slope.
  const excess = [0.8, 2.4, 4, 5.6, 7.2].reduce((total, middle) => total + (0.8 * 1.6 ** 2) / 12 / middle, 0);
  expect(standardDeviation(tuned)).toBeCloseTo(Math.sqrt(16 + excess), 1);
  expect(standardDeviation(replicates(GRIDS.uniform.map(() => 0)))).toBeCloseTo(4.619, 1);
});

describe("path sampling finds", () => {
  const use = "unbiased-path-sampling";

  test.each([
    ["geometric", { walk: { coupling: "maximal" }, replicates: 20 }, 0.3],
    ["own", { walk: { start: { mean: -1, covariance: 4 }, relativeScale: 2 }, refit: true, slopePilots: 10 }, 0.1],
    ["laplace", { walk: { start: { mean: -3 } } }, 1e-6],
  ])("log Z of the shifted normal on the %s path", async (path, options, largestError) => {
    const estimator = { use, path, ...FEW_PILOTS, replicates: 10, ...options };
    const [{ mean: found }] = await measuresOf({ target: "gaussian-shift", estimators: [estimator], repetitions: 40 });
    expect(found.mcse).toBeLessThan(largestError);
    expect(Math.abs(found.value)).toBeLessThan(4.5 * found.mcse + 1e-9);
  });

  test.each([
    ["covariate-scaling", { warmUp: 5, iterations: 15 }],
    ["laplace", { walk: { fit: "maximum-likelihood" } }],
  ])("log Z of a logistic regression on the %s path", (path, options) => {
    const target = { use: "logistic-regression", data: { inline: { y: [1, 1, 1, 0, 1, 1] } } };
    // The integral of N(b; 0, 1) p⁵ (1 - p), with p the logistic function of b.
    const axis = Array.from({ length: 201 }, (_, index) => index / 10 - 10);
    const terms = axis.map((b) => Math.exp(5 * b - (b * b) / 2) / (1 + Math.exp(b)) ** 6 / Math.sqrt(2 * Math.PI));
    const estimator = { use, path, ...FEW_PILOTS, replicates: 15, ...options };
    return expectMean(target, estimator, "logZ", Math.log(20.1 * mean(terms)), 0.05);
  });

  test.each([
    ["Gibbs", { warmUp: 8, iterations: 25, replicates: 8 }],
    ["random-walk", { walk: {}, replicates: 2, ladder: [0, 1], warmUp: 150, iterations: 500 }],
  ])("the predictive density of a stack loss outlier, by %s chains", (_, options) => {
    const target = { use: "flat-regression", data: { file: "stackloss.csv", response: "stack_loss" } };
    const estimator = { use, path: "validation-tempering", validation: [21], ...FEW_PILOTS, ...options };
    return expectMean(target, estimator, "logPredictive", -6.52214, 0.8);
  });
});

describe("on a model that offers only a prior and a likelihood", () => {
  const model = (logLikelihood) =>
    completed({
      dimension: 1,
      bounds: [[0, 1]],
      logPrior: rowByRow(() => 0),
      logLikelihood: rowByRow(([x]) => logLikelihood(x)),
    });
  const run = (target, options) => {
    const stages = new Map();
    const context = { target, rng: new Random(`${SEED}`) };
    context.shared = (stage, settings) =>
      stages.get(stage) ?? stages.set(stage, stage.run(context, settings)).get(stage);
    return runOn(unbiasedPathSampling, context, options).logZ;
  };

  test.each(["geometric", "laplace"])("the %s path works with its defaults, whatever the likelihood's size", (path) => {
    const { value, stdError } = run(
      model((x) => 2 * Math.log(x) + 8 * Math.log1p(-x) - 1e4),
      { path },
    );
    expect(stdError).toBeLessThan(0.5);
    expect(Math.abs(value + 1e4 + Math.log(495))).toBeLessThan(4.5 * stdError);
  });

  test("a likelihood that vanishes is a failure, where the integral would be silently wrong", () => {
    const target = model((x) => (x < 0.8 ? 2 * Math.log(x) + 8 * Math.log1p(-x) : -Infinity));
    expect(() => run(target, { path: "geometric" })).toThrow("The posterior is zero");
  });
});

test("coupled chains remove a bias that their start would leave", async () => {
  const walk = { start: { mean: 2, covariance: 1 }, relativeScale: 2 };
  const estimator = { use: "unbiased-mcmc", walk, warmUp: 0, iterations: 4, replicates: 400 };
  const [{ quantities }] = await measuresOf({ target: "gaussian-shift", estimators: [estimator], repetitions: 40 });
  // Five steps of one chain would leave the mean over 1 short of its truth, 4.
  expect(quantities[0].bias.mcse).toBeLessThan(0.1);
  expect(score(quantities[0].bias)).toBeLessThan(4.5);
});

test("cross-validation finds the squared error of a normal mean", async () => {
  const y = [1, 4, 2, 8, 5, 7, 3, 6, 9, 0];
  // With S the total sum of squares: (10/9)² S/10 from the residual, and (8S/9) / 6 × 10/9 from the predictive variance.
  const expected = 82.5 * (10 / 81 + 80 / 486);
  const estimator = { use: "unbiased-cv", loss: "squaredError", warmUp: 5, iterations: 15, replicates: 25 };
  await expectMean({ use: "flat-regression", data: { inline: { y } } }, estimator, "squaredError.1", expected, 0.5);
});

test.each([
  [{ path: "validation-tempering" }, "needs the rows"],
  [{ validation: [1] }, "hold rows out"],
  [{ path: "covariate-scaling", validation: [2, 2] }, "different rows"],
  [{ path: "covariate-scaling", validation: [5] }, "from 1 to 4"],
  [{ path: "covariate-scaling", walk: {} }, "only a Gibbs sampler"],
  [{ path: "covariate-scaling", refit: true }, "nothing to refit"],
  [{ warmUp: 5, iterations: 4 }, "no greater"],
  [{ ladder: [0.1, 1] }, "rise from 0 to 1"],
  [{ replicates: 5, evaluations: 1000 }, "Give replicates"],
])("the options %j are refused", async (options, message) => {
  const target = await targetOf({ use: "logistic-regression", data: { inline: { y: [1, 0, 1, 1] } } });
  expect(() => unbiasedPathSampling.check(unbiasedPathSampling.options.parse(options), target)).toThrow(message);
});

test("a mode that the chains would miss shows in a diagnostic, by its share of the mass", async () => {
  const components = [
    { mean: -20, covariance: 1, weight: 3 },
    { mean: 20, covariance: 4, weight: 1 },
  ];
  const mixture = await targetOf({ use: "gaussian-mixture", components });
  const runFrom = (starts, walk) => {
    let next = 0;
    const sampleStart = () => asRow(Float64Array.of(starts[next++ % starts.length]));
    const options = { ...FEW_PILOTS, replicates: 20, ladder: [0, 1], walk };
    return runOn(unbiasedPathSampling, { target: { ...mixture, sampleStart } }, options);
  };
  const { logZ, diagnostics } = runFrom([-15, 15]);
  expect(diagnostics.otherModes).toBeCloseTo(1 / 4, 4);
  expect(logZ.value).toBeCloseTo(Math.log(3 / 4), 4);
  expect(runFrom([...new Array(15).fill(-15), 15]).diagnostics.otherModes).toBeCloseTo(1 / 4, 4);
  expect(runFrom([-15, -22]).diagnostics.otherModes).toBe(0);
  expect(runFrom([-15, 15], { start: { mean: -20 } }).diagnostics.otherModes).toBeUndefined();
});
