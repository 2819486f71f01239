import { expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { sigmoid } from "../../numerics/special-functions.ts";
import { measuresOf, SEED, score, targetOf } from "../../runner/experiments.fixture.ts";
import { exactStatistics } from "../../targets/boltzmann/enumeration.ts";
import { momentKnots } from "./moment-knots.ts";

const TINY = { use: "rbm", machine: { tiny: { visible: 6, hidden: 4 } } };

test("the knots have the averaged moments, by enumeration", async () => {
  const target = await targetOf(TINY);
  const options = {
    knots: 3,
    moments: { chains: 200, sweeps: 100, warmUp: 20 },
    training: { updates: 300, rate: 0.05 },
  };
  const knots = momentKnots.run({ target, rng: new Random(`${SEED}`) }, momentKnots.options.parse(options));
  const [first, last] = [knots[0], target.rbm()].map((machine) => exactStatistics(machine));
  expect(first[0]).toBeCloseTo(sigmoid(0.5 * Math.cos(1)) / 2, 12);
  for (const knot of [1, 2, 3]) {
    const misses = exactStatistics(knots[knot]).map((value, at) =>
      Math.abs(value - first[at] - (knot / 4) * (last[at] - first[at])),
    );
    // The mean of one update's 100 chains has an error of 0.05, and the fit averages over several updates.
    expect(Math.max(...misses)).toBeLessThan(0.1);
  }
  expect(Math.max(...last.map((value, at) => Math.abs(value - first[at])))).toBeGreaterThan(0.3);
});

test.each([0, 2])("the mean weight is Z with %i knots, however badly they are fitted", async (knots) => {
  const poorly = { moments: { chains: 2, warmUp: 0, sweeps: 1 }, training: { chains: 2, updates: 3, rate: 0.3 } };
  const [{ bias }] = await measuresOf({
    repetitions: 30,
    target: TINY,
    estimators: [
      { use: "rbm-ais-moments", knots, ...poorly, particles: 300, schedule: { use: "linear", intervals: 4 } },
    ],
  });
  expect(bias.mcse).toBeLessThan(0.02);
  expect(score(bias)).toBeLessThan(4);
});
