import { describe, expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { fromColumns, fromRows, plus, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { weightedCovariance } from "../../numerics/statistics/weighted-moments.ts";
import { measuresOf, runHere, SEED, score, targetOf } from "../../runner/experiments.fixture.ts";
import { chainTargetOption, chainTargets } from "./chain-targets.ts";
import { compressed } from "./compression.ts";
import { logDenominators } from "./denominators.ts";

const rng = new Random(`${SEED}`);
const near = (values, digits = 10) => Array.from(values, (value) => expect.closeTo(value, digits));
/** The posterior of its mean is N(1.2, 1/5), under a standard normal prior. */
const FOUR = { use: "gaussian-mean", data: { inline: { a: [1, 3, 0, 2] } } };

describe("denominators", () => {
  const proposals = new GaussianMixture(fromColumns([[0, 1, 2, 4]]), 1);
  const points = fromColumns([[0.3, -1, 7, 1.5, 2, 3, 5, 4.2]]);
  const logs = (denominator, chains) => [...logDenominators(denominator, proposals, chains, points)];

  test("of 1.5, drawn about the second state of the chains (0, 1) and (2, 4)", () => {
    const found = ["own", "spatial", "temporal", "complete"].map((denominator) => logs(denominator, 2)[3]);
    expect(found).toEqual(near([-1.04393853, -1.68849836, -1.42382403, -1.54743007], 7));
  });

  test("coincide for one chain, and for one iteration", () => {
    expect(logs("spatial", 1)).toEqual(near(logs("own", 1)));
    expect(logs("temporal", 1)).toEqual(near(logs("complete", 1)));
    expect(logs("temporal", 4)).toEqual(near(logs("own", 4)));
    expect(logs("spatial", 4)).toEqual(near(logs("complete", 4)));
  });
});

test.each([1, 4, 30])("compression to %i normals adds the covariance that their centres lose", (components) => {
  const states = zeros(30, 2);
  rng.normals(states.values);
  const { centres, weights, spread } = compressed(new GaussianMixture(states, 3), components, rng);
  const lost = plus(weightedCovariance(states, new Float64Array(30).fill(1)), weightedCovariance(centres, weights), -1);
  expect(centres.rows).toBe(components);
  expect([...spread.scale.values]).toEqual(
    near(
      plus(
        lost,
        fromRows([
          [9, 0],
          [0, 9],
        ]),
      ).values,
    ),
  );
});

describe("chain targets", async () => {
  const model = await targetOf(FOUR);
  const point = Float64Array.of(0.7);
  const [prior, likelihood] = [model.logPrior, model.logLikelihood].map((density) => evaluateAt(density, point));
  const logs = (choice) =>
    chainTargets(model, undefined, chainTargetOption.parse(choice), 3, rng).map((each) =>
      evaluateAt(each.logDensity, point),
    );

  test("a subset of all the data gives the posterior", () => {
    expect(logs({ use: "partial", observations: 4 })).toEqual(near(Array(3).fill(prior + likelihood)));
    expect(logs({ use: "partial", observations: 4, sharePrior: true })[0]).toBeCloseTo(prior / 3 + likelihood, 10);
  });

  test("temperatures are taken in turn, and a power takes in the prior", () => {
    const expected = [0.1, 2, 0.1].map((temperature) => prior + temperature * likelihood);
    expect(logs({ use: "tempered", temperature: [0.1, 2] })).toEqual(near(expected));
    expect(logs({ use: "power", power: 0.3 })).toEqual(near([0.3 * (prior + likelihood)]));
  });
});

test("each variant costs what the paper counts, with a subset at its share", async () => {
  const sizes = { chains: 5, iterations: 20, start: "prior", scale: 1 };
  const chainTarget = { use: "partial", observations: 1 };
  const variants = await measuresOf({
    repetitions: 1,
    target: FOUR,
    estimators: [
      { use: "lais", drawsEach: 9 },
      { use: "rlais" },
      { use: "plais", chainTarget },
      { use: "pa-rlais", chainTarget },
    ].map((variant) => ({ ...variant, ...sizes })),
  });
  expect(variants.map(({ totalCost }) => totalCost.evaluations)).toEqual([1000, 105, 100 + 100 / 4, 100 + 105 / 4]);
});

test("Z is unbiased from short chains that start at the prior, whatever they explore and however they move", async () => {
  const variants = await measuresOf({
    repetitions: 150,
    target: FOUR,
    estimators: [
      { chainTarget: { use: "tempered", temperature: [0.2, 3] }, denominator: "temporal" },
      { chainTarget: { use: "power" }, move: { use: "hmc", leapfrogSteps: [1, 3], stepSize: [0.1, 0.5] } },
      { chainTarget: { use: "tempered" }, move: { use: "hmc" }, denominator: "complete", warmUp: 3 },
      { source: "recycled", denominator: "own" },
      { source: "recycled", denominator: "own", move: { use: "mh-within-gibbs" } },
    ].map((variant, label) => ({
      use: "lais",
      label: `${label}`,
      chains: 4,
      iterations: 8,
      start: "prior",
      scale: 1.5,
      ...variant,
    })),
  });
  for (const { relative } of variants) {
    expect(score(relative.bias)).toBeLessThan(4.5);
    expect(relative.bias.mcse).toBeLessThan(0.05);
  }
});

test("one chain's candidates give Z, and its states v / √(2v - 1) times that, for a mixture of variance v", async () => {
  const chain = { use: "markov-chain-is", scale: 2.4, iterations: 1000 };
  const [candidates, states] = await measuresOf({
    repetitions: 30,
    target: { use: "gaussian-mixture", components: [{ mean: 0 }] },
    sampler: { draws: 10 },
    estimators: [chain, { ...chain, source: "states" }],
  });
  const variance = 1 + 2.4 ** 2;
  expect(score(candidates.bias)).toBeLessThan(4.5);
  expect(score(states.bias, Math.log(variance / Math.sqrt(2 * variance - 1)))).toBeLessThan(4.5);
});

test.each([
  [{ use: "rlais", move: { use: "hmc" } }, /no known density/],
  [{ use: "rlais", move: { use: "metropolis", scale: 2 } }, /own scale/],
  [{ use: "rlais", drawsEach: 2 }, /no new draws/],
  [{ use: "gibbs-rlais", denominator: "temporal" }, /only its own density/],
  [{ use: "plais", move: { use: "hmc" } }, /has none/],
  [{ use: "lais", iterations: 5, evaluations: 100 }, /Remove one/],
])("refuses %j", async (estimator, message) => {
  await expect(runHere({ repetitions: 1, target: FOUR, estimators: [estimator] })).rejects.toThrow(message);
});
