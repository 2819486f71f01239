import { expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { measuresOf, SEED, score, seriesOf, targetOf } from "../../runner/experiments.fixture.ts";
import { independentDraws } from "../../samplers/tempered-density.ts";
import { runOn } from "../harness.fixture.ts";
import { clais, importance } from "./importance.ts";
import { multipleImportance } from "./multiple-importance.ts";
import { multipleTry } from "./multiple-try.ts";
import { selfNormalisedImportance } from "./self-normalised.ts";
import { umbrella } from "./umbrella.ts";

const NORMAL = { use: "gaussian", mean: [1, -2], logZ: -3 };
const target = await targetOf(NORMAL);
const draws = independentDraws(target, 1, target.samplePosterior(new Random("draws"), 300));
const logZOf = (definition, options) => runOn(definition, { target, draws, rng: new Random("own") }, options).logZ;
const expectSame = (left, right) => expect(left).toBeCloseTo(right, 10);
const wide = { use: "fixed", mean: [1, -2], covariance: 3 };

test("self-normalised sampling with f = q is importance sampling, error and all", () => {
  const [own, plain] = [
    logZOf(selfNormalisedImportance, { proposal: wide, weight: wide }),
    logZOf(importance, { proposal: wide }),
  ];
  expectSame(own.value, plain.value);
  expectSame(own.stdError, plain.stdError);
});

test("at temperatures 1 and 0 it is Gelfand-Dey, the harmonic mean and one stepping stone", async () => {
  const pairs = [
    [
      { use: "self-normalised-is", temperature: 1 },
      { use: "gelfand-dey", mass: 1 },
    ],
    [{ use: "power-posterior-is", temperature: 1 }, { use: "harmonic-mean" }],
    [
      { use: "power-posterior-is", temperature: 0 },
      { use: "stepping-stone", intervals: 1 },
    ],
  ];
  const series = await seriesOf({ target: NORMAL, sampler: { draws: 200 }, repetitions: 1, estimators: pairs.flat() });
  const values = series.map(({ quantities }) => quantities.get("logZ").estimate[0]);
  for (const index of pairs.keys()) expectSame(values[2 * index], values[2 * index + 1]);
});

test("one cluster, and one batch of tries, are plain importance sampling", () => {
  const shared = (stage, settings) => stage.run({ target, draws, shared, rng: new Random("stage") }, settings);
  const run = (definition, options) => runOn(definition, { target, draws, shared }, options).logZ.value;
  expectSame(
    run(clais, { proposal: { use: "clusters", components: 1 } }),
    run(importance, { proposal: { use: "fitted" } }),
  );
  expectSame(logZOf(multipleTry, { proposal: wide, tries: 1000 }).value, logZOf(importance, { proposal: wide }).value);
});

test("a proposal equal to the posterior leaves no error", () => {
  expectSame(logZOf(umbrella, { proposal: { use: "fixed", mean: [1, -2] } }).value, -3);
  expectSame(
    logZOf(multipleImportance, {
      centres: [
        [1, -2],
        [1, -2],
      ],
      covariance: 1,
    }).value,
    -3,
  );
});

test("the self-normalised mixture estimate is exact for a constant likelihood", async () => {
  const context = { target: await targetOf("constant-likelihood"), rng: new Random(`${SEED}`) };
  const options = {
    centres: [
      [1, 0],
      [-1, 2],
    ],
    covariance: 2,
    selfNormalised: true,
  };
  expectSame(runOn(multipleImportance, context, options).logZ.value, -3);
});

test("umbrella chains reach a proposal's mass beyond the bounds", async () => {
  const proposal = { use: "fixed", mean: 0.1, covariance: 0.09 };
  const [{ bias }] = await measuresOf({
    target: { use: "corner-peak", dimension: 1, width: 0.2 },
    repetitions: 20,
    estimators: [{ use: "umbrella", proposal, draws: 2000 }],
  });
  expect(score(bias)).toBeLessThan(4.5);
  expect(bias.mcse).toBeLessThan(0.03);
});

test("accepted batches of tries are too large by their relative variance", async () => {
  // From N(0, 4), a weight of a standard normal has the relative variance 4 / √7 - 1.
  const tries = {
    use: "multiple-try",
    proposal: { use: "fixed", covariance: 4 },
    adaptation: false,
    tries: 2,
    draws: 2000,
  };
  const [{ bias }] = await measuresOf({
    target: "gaussian",
    repetitions: 20,
    estimators: [{ ...tries, over: "accepted" }],
  });
  expect(score(bias, Math.log(1 + (4 / Math.sqrt(7) - 1) / 2))).toBeLessThan(4.5);
  expect(score(bias)).toBeGreaterThan(10);
});

test("multiple tries adapt away from a poor first proposal", async () => {
  const tries = { use: "multiple-try", proposal: { use: "fixed", covariance: 16 }, draws: 3000 };
  const [adapted, fixed] = await measuresOf({
    target: NORMAL,
    repetitions: 12,
    estimators: [tries, { ...tries, adaptation: false }],
  });
  expect(adapted.reportedError.value).toBeLessThan(0.6 * fixed.reportedError.value);
  expect(score(adapted.bias)).toBeLessThan(4.5);
});
