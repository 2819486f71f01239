import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { logMeanExp } from "../../numerics/log-space.ts";
import { Random } from "../../numerics/random/random.ts";
import { measuresOf, SEED, score, seriesOf, targetOf } from "../../runner/experiments.fixture.ts";
import { LOCALISATION, TOY } from "../../targets/inverse-problems/problems.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { ridges } from "./adaptation.ts";
import { atais } from "./atais.ts";
import { ataisEvidence, reweigh } from "./atais-evidence.ts";
import { ataisMinibatch } from "./atais-minibatch.ts";
import { profileMaximum } from "./profile-maximum.ts";
import { recycle } from "./recycling.ts";
import { ataisSearch } from "./search.ts";
import { conditionalPosterior } from "./trials.ts";

const toy = await targetOf(TOY);
const localisation = await targetOf(LOCALISATION);
const close = (values, digits) => Array.from(values, (value) => expect.closeTo(value, digits));

test("the ridge of the graph example cycles through 1, 0.1 and 0.01", () => {
  const cycle = ridges({ first: 1, factor: 0.1, least: 0.05 });
  expect(Array.from({ length: 4 }, () => cycle.next().value)).toEqual(close([1, 0.1, 0.01, 1], 12));
});

test("the climb finds the sample mean and covariance", () => {
  const { parameters, noise } = runOn(profileMaximum, { target: toy });
  expect([...parameters, ...noise]).toEqual(close([0.5, 1.5, 1.25, 0.5, 0.5, 1.25], 5));
});

test.each([{}, { proposals: 3, localDenominator: "mixture", startSpread: 2 }])(
  "the search reaches the maximum with %o",
  (options) => {
    const { parameters } = runOn(atais, { target: localisation }, { drawsEach: 100, denominator: "own", ...options });
    expect([...parameters.value]).toEqual(
      close(runOn(profileMaximum, { target: localisation }, { start: [2.5, 2] }).parameters, 2.5),
    );
  },
);

test("Σ is held through the warm-up, and the record never falls afterwards", () => {
  const { iterations } = runOn(ataisSearch, { target: localisation }, { warmUp: 5, iterations: 20 });
  const isIdentity = iterations.map(({ estimate }) => estimate.noise.logDeterminant === 0);
  expect(isIdentity.indexOf(false)).toBe(4);
  const records = iterations
    .slice(4)
    .map(({ estimate }) => evaluateAt(conditionalPosterior(localisation, estimate.noise), estimate.parameters));
  expect(records).toEqual(records.toSorted((left, right) => left - right));
});

test("a Newton-sized gradient step lands on the mode", () => {
  const options = { drawsEach: 1, iterations: 2, warmUp: 2, gradient: { stepSize: 1 / 4 } };
  expect([...runOn(ataisSearch, { target: toy }, options).parameters]).toEqual(close([0.5, 1.5], 6));
});

test("with one iteration, own and mixture weights agree", () => {
  const [own, mixture] = ["own", "mixture"].map((denominator) =>
    runOn(atais, { target: toy }, { iterations: 1, denominator }),
  );
  expect(own.logConditionalZ).toBeCloseTo(mixture.logConditionalZ, 10);
});

test("pruning drops terms from the sum, but not from its divisor", () => {
  const [whole, pruned] = [false, true].map((prune) =>
    runOn(atais, { target: toy }, { iterations: 1, drawsEach: 500, prune }),
  );
  expect(pruned.logConditionalZ).toBeLessThan(whole.logConditionalZ);
  expect(pruned.logConditionalZ).toBeGreaterThan(whole.logConditionalZ - 0.5);
});

test("discarding keeps what follows the last large move", () => {
  const { iterations } = runOn(ataisSearch, { target: toy }, { iterations: 4, drawsEach: 10 });
  const moved = [1, 1.1, 2, 2.1].map((x, at) => ({
    ...iterations[at],
    estimate: { parameters: Float64Array.of(x, 0) },
  }));
  expect(recycle(toy, moved, { denominator: "mixture", discard: 0.3 }).points).toEqual(iterations[3].trials.points);
});

test("a search that never meets the prior fails", () => {
  expect(() => runOn(atais, { target: toy }, { start: 100, iterations: 2 })).toThrow(/Start within the prior/);
});

test("the second stage, with the estimate as its only matrix, gives the evidence of the first", () => {
  const { iterations, noise } = runOn(ataisSearch, { target: toy }, { iterations: 5 });
  const draws = recycle(toy, iterations, { denominator: "own" });
  const only = { sample: () => noise, logDensity: () => 0 };
  expect(reweigh(draws, only, only, 1, new Random(`${SEED}`)).moments.logMeanWeight).toBeCloseTo(
    logMeanExp(draws.logWeights(noise)),
    10,
  );
});

test("the second stage runs the forward model no more, and matches quadrature under a fitted prior", async () => {
  const target = {
    use: "noisy-location",
    prior: "flat",
    data: { inline: { y1: TOY.data.inline.y1 } },
    truth: { logFittedZ: { value: -5.978538 } },
  };
  const estimators = [{ use: "atais-evidence", fittedPrior: 10, iterations: 2, drawsEach: 300, matrices: 50 }];
  const [{ bias, totalCost }] = await measuresOf({ target, estimators, repetitions: 30 }, "logFittedZ");
  expect(score(bias)).toBeLessThan(4.5);
  expect(totalCost.evaluations).toBe(600);
});

test("of several fitted priors, the narrowest has the greatest evidence", () => {
  const options = { fittedPrior: [4, 1000, 10], iterations: 5, matrices: 100 };
  expect(
    runOn(ataisEvidence, { target: localisation }, { ...options, start: [2.5, 2], covariance: 0.001 }).diagnostics
      .degrees,
  ).toBe(1000);
});

test("disjoint batches fuse to the mean of all the data, each seen once", async () => {
  const data = { inline: { y1: [1, 0, -1, 2, 5, 2] } };
  const estimators = [
    { use: "atais-minibatch", batches: 3, warmUp: 3, drawsEach: 3000, ridgeCycle: { first: 1e-9 }, reweigh: false },
  ];
  const [{ mean, totalCost }] = await measuresOf(
    { target: { use: "noisy-location", data }, estimators, repetitions: 20 },
    "parameters[1]",
  );
  expect(score(mean, 1.5)).toBeLessThan(4.5);
  // One pass for the draws, and two fits of Σ on all the data.
  expect(totalCost.evaluations).toBeCloseTo(3002, 6);
});

test("random batches end within the spread of a batch's maximum", () => {
  const options = { strategy: "random", batches: 2, iterations: 20, drawsEach: 100, reweigh: false };
  const { parameters } = runOn(ataisMinibatch, { target: localisation }, options);
  // The maximum of 25 observations has a standard deviation of 0.019.
  for (const [j, actual] of [2.5, 2].entries()) expect(Math.abs(parameters[j] - actual)).toBeLessThan(4.5 * 0.019);
});

test("variants with one search share it", async () => {
  const estimators = ["own", "mixture"].map((denominator) => ({ use: "atais", iterations: 3, denominator }));
  const [own, mixture] = await seriesOf({ target: { ...TOY, prior: "flat" }, estimators, repetitions: 2 });
  expect(own.quantities.get("parameters[1]").estimate).toEqual(mixture.quantities.get("parameters[1]").estimate);
});
