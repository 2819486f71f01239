import { describe, expect, test } from "vitest";
import { mean, variance } from "../statistics/moments.ts";
import { Random } from "./random.ts";
import { pick, RESAMPLING_SCHEMES, resample } from "./resampling.ts";

const WEIGHTS = Float64Array.of(0, 3, 0.5, 0, 6.5, 0);
const [COUNT, TRIALS] = [7, 4000];
const stream = (name) => new Random(`${name} ${process.env.TEST_SEED ?? 1}`);
const copiesOf = (index, survivors) => survivors.filter((each) => each === index).length;

describe.each(RESAMPLING_SCHEMES)("%s resampling", (scheme) => {
  const rng = stream(scheme);
  const trials = Array.from({ length: TRIALS }, () => resample(WEIGHTS, COUNT, scheme, rng));

  test("copies each index in proportion to its weight, and never one of weight zero", () => {
    for (const [index, weight] of WEIGHTS.entries()) {
      const copies = trials.map((survivors) => copiesOf(index, survivors));
      expect(Math.abs(mean(copies) - (COUNT * weight) / 10)).toBeLessThanOrEqual(
        4.5 * Math.sqrt(variance(copies) / TRIALS),
      );
      if (weight === 0) expect(mean(copies)).toBe(0);
    }
  });

  test("has the binomial variance if it is multinomial, and less otherwise", () => {
    const ratio = variance(trials.map((survivors) => copiesOf(4, survivors))) / (COUNT * 0.65 * 0.35);
    if (scheme === "multinomial") expect(Math.abs(ratio - 1)).toBeLessThan(4.5 * Math.sqrt(2 / TRIALS));
    else expect(ratio).toBeLessThan(0.5);
  });

  test("fails when every weight is zero", () => {
    expect(() => resample(new Float64Array(3), 2, scheme, rng)).toThrow("sum to 0");
  });
});

test("pick follows the weights", () => {
  const rng = stream("pick");
  const picks = Int32Array.from({ length: TRIALS }, () => pick(WEIGHTS, rng));
  for (const [index, weight] of WEIGHTS.entries()) {
    const share = weight / 10;
    expect(Math.abs(copiesOf(index, picks) / TRIALS - share)).toBeLessThanOrEqual(
      4.5 * Math.sqrt((share * (1 - share)) / TRIALS),
    );
  }
});
