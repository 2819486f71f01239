import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { asRow, row } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { measuresOf, targetOf } from "../../runner/experiments.fixture.ts";
import { findData } from "../macroeconomic/external-data.fixture.ts";
import { populations } from "./lotka-volterra-equations.ts";
import { courseOf } from "./trajectory.ts";

const [positions, pelts] = ["van-der-pol-observations.csv", "lynx-hare.csv"].map(findData);

test("without damping, van der Pol's oscillator is a sine", async () => {
  const time = [0, 0.7, 3];
  const data = { inline: { time, y: time.map((s) => 2 * Math.sin(s) + 0.1) } };
  const { logLikelihood } = await targetOf({ use: "van-der-pol", data });
  expect(evaluateAt(logLikelihood, Float64Array.of(0))).toBeCloseTo(-1.5 - 1.5 * Math.log(0.02 * Math.PI), 6);
});

test.skipIf(!positions)("van der Pol's data have their known likelihood, evidence and ladder sums", async () => {
  const target = { use: "van-der-pol", data: { file: positions } };
  expect(evaluateAt((await targetOf(target)).logLikelihood, Float64Array.of(1))).toBeCloseTo(12.23983, 4);
  const estimators = ["corrected", "trapezium"].map((rule) => ({ use: "thermodynamic-exact", rule }));
  const [corrected, plain] = await measuresOf({ repetitions: 1, target, estimators });
  const found = [corrected.mean.value - corrected.bias.value, corrected.mean.value, plain.mean.value];
  expect(found).toEqual([10.3559, 10.356, 10.34439].map((value) => expect.closeTo(value, 4)));
});

test("exact draws are refused where the grid cannot resolve the posterior", async () => {
  const data = { simulate: { rows: 3 } };
  const { samplePosterior } = await targetOf({ use: "van-der-pol", data, sd: 1e-4, solverSteps: 8 });
  expect(() => samplePosterior(new Random("narrow"), 1)).toThrow(/too narrow/);
});

test("predators and prey keep the system's invariant", () => {
  const [a, b, d, c] = [0.55, 0.028, 0.024, 0.8];
  const invariant = ([prey, predators]) => d * prey - c * Math.log(prey) + b * predators - a * Math.log(predators);
  const solve = populations(courseOf(Float64Array.of(2.5), 50), false);
  const later = row(solve(Float64Array.of(a, b, d, c, 34, 6).map(Math.log)), 0);
  expect(later[0]).toBeGreaterThan(50);
  expect(invariant(later)).toBeCloseTo(invariant([34, 6]), 8);
});

test("at the equilibrium, the likelihood is that of log-normal errors about constant numbers", async () => {
  const data = { inline: { time: [5, 6], prey: [2, 2 * Math.E], predators: [3, 3] } };
  const { logLikelihood, integrands } = await targetOf({ use: "lotka-volterra", data });
  const point = Float64Array.of(3, 1, 1, 2, 2, 3, 0.5, 1).map(Math.log);
  const expected = -2 - Math.log(36 * Math.E) - 2 * Math.log(0.5) - 2 * Math.log(2 * Math.PI);
  expect(evaluateAt(logLikelihood, point)).toBeCloseTo(expected, 10);
  expect(integrands.prey.at(asRow(point)).values[0]).toBeCloseTo(2, 10);
});

test.skipIf(!pelts)("the hares have the posterior mean that importance sampling gives", async () => {
  const data = { file: pelts, time: "year", prey: "hare", predators: "lynx" };
  const [{ mean }] = await measuresOf(
    {
      repetitions: 10,
      target: { use: "lotka-volterra", data, times: [12, 13] },
      estimators: [{ use: "im", proposal: { use: "laplace", degrees: 8 }, draws: 1500, quantities: ["prey"] }],
    },
    "prey[2]",
  );
  expect(Math.abs(mean.value - 68.54)).toBeLessThan(4.5 * Math.hypot(mean.mcse, 0.02));
});

test.each([
  [{ use: "van-der-pol", data: { inline: { time: [1, 0], y: [0, 0] } } }, /must ascend/],
  [{ use: "lotka-volterra", times: [-1] }, /before the start/],
  [{ use: "lotka-volterra", data: { inline: { time: [0], prey: [0], predators: [1] } } }, /must be positive/],
])("%j is refused", async (entry, message) => {
  await expect(targetOf(entry)).rejects.toThrow(message);
});
