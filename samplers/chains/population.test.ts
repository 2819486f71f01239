import { expect, test } from "vitest";
import { evaluate } from "../../numerics/density.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { measuresOf, SEED, score, targetOf } from "../../runner/experiments.fixture.ts";
import { lineTarget } from "./line.fixture.ts";
import { population } from "./population.ts";
import { TemperedWalk } from "./tempered-walk.ts";

/** Bounded and skewed, with exact draws at every temperature. */
const SKEWED = {
  use: "conjugate-regression",
  data: { inline: { x: [1, 2, 3, 4], y: [1, 3, 2, 5] } },
  prior: { shape: 6, rate: 4 },
};
const ladder = [0, 0.3, 1];

test.each([0, 1])("moves with a crossover share of %i leave exact draws at their temperatures", async (crossover) => {
  const [target, rng, size] = [await targetOf(SKEWED), new Random(`${SEED}`), 4000];
  const exact = (temperature) => target.sampleTempered(rng, size, temperature);
  // Steps of length zero leave only the moves between chains.
  const factor = { rows: 3, columns: 3, values: new Float64Array(9) };
  const states = ladder.map((temperature) => {
    const starts = exact(temperature);
    target.bijection.free({ ...starts, values: starts.values.slice() }, starts, new Float64Array(size));
    return { starts, factor };
  });
  const walk = new TemperedWalk(target, ladder, states, crossover);
  const before = walk.walkers.logLikelihood.slice();
  for (let step = 0; step < 8; step++) walk.step(rng);
  const after = walk.walkers.logLikelihood;
  expect(mean(after.map((value, chain) => Number(value !== before[chain])))).toBeGreaterThan(0.1);
  // Exchanges only reorder the states, and crossovers make new ones.
  expect(after.toSorted().join() === before.toSorted().join()).toBe(crossover === 0);
  for (const [group, temperature] of ladder.entries()) {
    const [moved, fresh] = [
      after.subarray(group * size, (group + 1) * size),
      evaluate(target.logLikelihood, exact(temperature)),
    ];
    expect(Math.abs(mean(moved) - mean(fresh))).toBeLessThan(4.5 * Math.sqrt((2 * variance(fresh)) / size));
  }
});

test("each rung's draws carry their own densities, and accept at the rate asked for", async () => {
  const target = await targetOf(SKEWED);
  const options = population.options.parse({ draws: 4001, warmUp: 3000, acceptance: 0.5 });
  const rungs = population.run({ target, temperatures: ladder, rng: new Random(`${SEED}`) }, options);
  for (const [index, { points, logDensity, logLikelihood, mixing }] of rungs.entries()) {
    expect(logLikelihood).toEqual(evaluate(target.logLikelihood, points));
    expect(logDensity).toEqual(evaluate(target.logPrior, points).map((x, at) => x + ladder[index] * logLikelihood[at]));
    expect(Math.abs(mixing.acceptance - 0.5)).toBeLessThan(0.1);
  }
});

/** A fifth of the mass at -4 and the rest at 4, with 80 deviations between them. */
const twoModes = lineTarget((x) => Math.log(x < 0 ? 0.2 : 0.8) - 50 * (Math.abs(x) - 4) ** 2);

test("weighs separated modes rightly, from a density alone", async () => {
  const sampler = { use: "population", chains: 2, draws: 4000 };
  const [{ mean: centre }] = await measuresOf(
    { repetitions: 20, target: twoModes, sampler, estimators: ["mc"] },
    "mean[1]",
  );
  expect(score(centre, 2.4)).toBeLessThan(4.5);
  expect(centre.mcse).toBeLessThan(0.1);
});

test("keeps to a budget, though it runs a whole ladder for the posterior", async () => {
  const experiment = { repetitions: 1, target: SKEWED, sampler: "population", budget: 60_000, estimators: ["mc"] };
  const [{ totalCost }] = await measuresOf(experiment);
  expect(totalCost.evaluations / 60_000).toBeCloseTo(1, 1);
});

test("the stopping rule lengthens a warm-up that is too short", async () => {
  const target = { use: "gaussian", mean: 30, prior: { mean: 0, covariance: 100 } };
  const estimators = [undefined, { mostRounds: 1000 }].map((until) => ({
    use: "mc",
    label: `${Boolean(until)}`,
    sampler: { use: "population", intervals: 3, draws: 400, warmUp: 40, until },
  }));
  const [fixed, stopped] = await measuresOf({ repetitions: 20, target, estimators }, "mean[1]");
  expect(stopped.totalCost.evaluations).toBeGreaterThan(1.2 * fixed.totalCost.evaluations);
  expect(score(stopped.bias)).toBeLessThan(4.5);
});
