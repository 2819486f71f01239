import { expect, test } from "vitest";
import { gather } from "../../numerics/linear-algebra/vector.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { SEED } from "../../runner/experiments.fixture.ts";
import { anneal } from "./anneal.ts";
import { ParticleWeights } from "./particle-weights.ts";
import { scheduleFrom, scheduleOption, sizeAfter, temperaturesFrom } from "./schedule.ts";
import { isDegenerate, selectionOptions } from "./selection.ts";

const SHARES = Float64Array.of(0.5, 0.25, 0.25);

test("the fixed schedules have their defining temperatures", () => {
  const [first, middle, last] = temperaturesFrom({ use: "exponential", intervals: 2, rate: 6 });
  expect([first, last]).toEqual([0, 1]);
  expect(middle).toBeCloseTo(0.04742587, 8);
  expect(temperaturesFrom({ use: "exponential", intervals: 2, rate: 0 })).toEqual([0, 0.5, 1]);
  expect(temperaturesFrom({ use: "power", intervals: 2, power: 2 })).toEqual([0, 0.25, 1]);
  const pieces = temperaturesFrom({ use: "piecewise", temperatures: [0, 0.5, 1], intervals: [1, 4] });
  expect(pieces).toEqual([0, 0.5, 0.625, 0.75, 0.875, 1]);
});

test("the conditional effective size differs from the plain one unless the weights are equal", () => {
  const increments = Float64Array.of(1, 2, 4);
  expect(sizeAfter("conditional-ess", SHARES, increments)).toBeCloseTo(24 / 11, 12);
  expect(sizeAfter("ess", SHARES, increments)).toBeCloseTo(8 / 3, 12);
  const equal = new Float64Array(3).fill(1 / 3);
  expect(sizeAfter("conditional-ess", equal, increments)).toBeCloseTo(sizeAfter("ess", equal, increments), 12);
});

test("an adaptive step keeps its ratio of the particles that can survive, and gives up after its last", () => {
  const schedule = scheduleFrom(scheduleOption.parse({ use: "conditional-ess", ratio: 0.9, mostIntervals: 1 }));
  const state = [new Float64Array(4).fill(0.25), Float64Array.of(0, -10, -Infinity, -Infinity)];
  // (1 + w)² / 2(1 + w²) = 0.9 at w = 1/2.
  expect(schedule(...state)).toBeCloseTo(Math.LN2 / 10, 12);
  expect(() => schedule(...state)).toThrow(/after 1 steps/);
});

test("the two effective sizes are 8/3 and 2 for weights of a half and two quarters", () => {
  const weights = new ParticleWeights(3);
  weights.multiply(SHARES.map(Math.log));
  const below = (effectiveSize, size) => isDegenerate(weights, { effectiveSize, threshold: size / 3 });
  expect([below("squares", 2.66), below("squares", 2.67)]).toEqual([false, true]);
  expect([below("largest", 1.99), below("largest", 2.01)]).toEqual([false, true]);
});

/** Ten fair coins, with a likelihood of e for each head. A move redraws one coin from its conditional. */
function runCoins(selection, rng, particles = 100) {
  let heads = Float64Array.from({ length: particles }, () =>
    Array.from({ length: 10 }).reduce((total) => total + rng.integer(2), 0),
  );
  const weights = new ParticleWeights(particles);
  const carried = { weights: new Float64Array(particles).fill(1), temperature: 0 };
  const population = {
    logLikelihoods: () => heads,
    select(parents) {
      heads = gather(heads, parents);
      carried.weights.fill(mean(carried.weights));
    },
    carry(temperature) {
      carried.weights = carried.weights.map(
        (weight, i) => weight * Math.exp((temperature - carried.temperature) * heads[i]),
      );
      carried.temperature = temperature;
    },
    move(temperature) {
      this.carry(temperature);
      heads = heads.map((n) => n - (rng.uniform() < n / 10) + (rng.uniform() < 1 / (1 + Math.exp(-temperature))));
    },
  };
  anneal(population, weights, scheduleFrom({ use: "linear", intervals: 4 }), selectionOptions.parse(selection), rng);
  return { weights, meanWeight: mean(carried.weights) };
}

test.each([0.01, 0.8, 1])("the product of the steps' ratios is the mean final weight, at threshold %s", (threshold) => {
  const { weights, meanWeight } = runCoins({ resample: "after", threshold }, new Random(`${SEED}`));
  expect(weights.logZ).toBeCloseTo(Math.log(meanWeight), 10);
});

test.each([{ threshold: 1 }, { resample: "after" }, { resample: "never" }])(
  "on discrete states with slow moves Z is unbiased, and so is its variance: %o",
  (selection) => {
    const rng = new Random(`${SEED}`);
    const runs = Array.from({ length: 400 }, () => runCoins(selection, rng, 60).weights);
    const ratios = runs.map(({ logZ }) => Math.exp(logZ - 10 * Math.log((1 + Math.E) / 2)));
    const excess = ratios.map((ratio, run) => ratio ** 2 * runs[run].relativeVariance() - (ratio - 1) ** 2);
    expect(Math.abs(mean(ratios) - 1)).toBeLessThan((4 * standardDeviation(ratios)) / 20);
    expect(Math.abs(mean(excess))).toBeLessThan((4 * standardDeviation(excess)) / 20);
  },
);

test("there is no standard error after resampling that is not multinomial", () => {
  expect(runCoins({ threshold: 1, resampling: "systematic" }, new Random("any")).weights.stdError()).toBeUndefined();
});

test("nor where one family has all the weight, or resampling has been too frequent for the particles", () => {
  const weights = new ParticleWeights(100);
  weights.multiply(Float64Array.from({ length: 100 }, (_, index) => -10 * index));
  expect(weights.stdError()).toBeUndefined();
  const errorWith = (particles) => runCoins({ threshold: 1 }, new Random("any"), particles).weights.stdError();
  expect(errorWith(60)).toBeUndefined();
  expect(errorWith(400)).toBeGreaterThan(0);
});
