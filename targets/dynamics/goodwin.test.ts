import { expect, test } from "vitest";
import { evaluate, evaluateAt } from "../../numerics/density.ts";
import { column, row } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { sum, variance } from "../../numerics/statistics/moments.ts";
import { SEED, targetOf } from "../../runner/experiments.fixture.ts";
import { goodwinPath } from "./goodwin-equations.ts";

const schedule = { interval: 0.5, steps: 4 };
const THREE = [3, 1, 0.5, 2, 0.2];
const path = goodwinPath(THREE, 120, schedule);
const data = { inline: { x1: [...column(path, 0)], x2: [...column(path, 1)] } };

test.each([
  [THREE, [1.20112769, 4.05325693]],
  [
    [3, 1, 0.5, 2, 0.5, 0.5, 0.5],
    [0.00454142, 0.08587591],
  ],
])("the loop %j is where an independent solver puts it at time 60", (parameters, expected) => {
  expect([...row(goodwinPath(parameters, 120, schedule), 119)]).toEqual(expected.map((x) => expect.closeTo(x, 7)));
});

test.each([2, 3, 5, 8])("with %i species, the likelihood is that of the equations as written", async (species) => {
  const target = await targetOf({ use: "goodwin", species, data, presample: 40 });
  // More than one block of the kernel, and an odd one out.
  const points = target.samplePrior(new Random(`${SEED}`), 67);
  for (const [index, value] of evaluate(target.logLikelihood, points).entries()) {
    const { values } = goodwinPath([...row(points, index)], 120, schedule);
    const misfit = sum(values.map((x, at) => (at < 80 ? 0 : (x - path.values[at]) ** 2)));
    expect(value / (-80 * Math.log(0.4 * Math.PI) - misfit / 0.4)).toBeCloseTo(1, 7);
    expect(evaluateAt(target.logLikelihood, row(points, index))).toBe(value);
  }
});

test("the prior is normalised", async () => {
  const { logPrior } = await targetOf({ use: "goodwin", species: 2, prior: { shape: 3, rate: 2 } });
  // The density is 4 x² exp(-2x) in each coordinate.
  expect(evaluateAt(logPrior, Float64Array.of(1, 1, 2, 0.5))).toBeCloseTo(Math.log(4 ** 4) - 9, 12);
  expect(evaluateAt(logPrior, Float64Array.of(1, 1, 2, 0))).toBe(-Infinity);
});

test("a solution that overflows has likelihood zero", async () => {
  const { logLikelihood } = await targetOf("goodwin");
  expect(evaluateAt(logLikelihood, Float64Array.of(3, 1, 100, 2, 0.2))).toBe(-Infinity);
});

test("rival loops see the same simulated data, which have the stated noise", async () => {
  const simulated = { simulate: { rows: 120, parameters: THREE, seed: SEED } };
  const [three, five] = await Promise.all(
    [3, 5].map((species) => targetOf({ use: "goodwin", species, data: simulated })),
  );
  expect(five.observations).toEqual(three.observations);
  const noise = three.observations.map((value, at) => value - path.values[at]);
  expect(Math.abs(variance(noise) / 0.2 - 1)).toBeLessThan(4.5 * Math.sqrt(2 / 239));
});

test("skipping every row is refused", async () => {
  await expect(targetOf({ use: "goodwin", presample: 120 })).rejects.toThrow(/only 120 rows/);
});
