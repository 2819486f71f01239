import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readTable } from "../../inputs/table.ts";
import { evaluateAt } from "../../numerics/density.ts";
import { row } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { kalmanFilter } from "../../numerics/state-space/kalman-filter.ts";
import { steadyFilter } from "../../numerics/state-space/steady-filter.ts";
import { simulateSystem } from "../../numerics/state-space/system.ts";
import { SEED, scratchFolder, targetOf } from "../../runner/experiments.fixture.ts";
import { boundedPrior } from "./bounded-prior.ts";
import { usData, usPriors } from "./external-data.fixture.ts";
import { SERIES } from "./quarterly-data.ts";
import { PARAMETER_NAMES, PLAIN_PARAMETERS, valuesOf } from "./smets-wouters-parameters.ts";
import { smetsWoutersSystem } from "./smets-wouters-system.ts";

const use = "smets-wouters";
const plain = valuesOf(PLAIN_PARAMETERS);

describe.skipIf(!usData || !usPriors)("on the US data, at the published mode", () => {
  test.each([
    ["1966Q1", "2004Q4", -817.468],
    ["1956Q1", "2004Q4", -1129.9518],
    ["1956Q1", "1965Q4", -254.2552],
  ])("the likelihood of %s to %s is that of an independent implementation", async (from, to, expected) => {
    const settings = { use, data: { file: usData }, priors: { file: usPriors }, from, to };
    const [target, asDynare] = await Promise.all([targetOf(settings), targetOf({ ...settings, renormalise: false })]);
    const mode = readTable(usPriors).numbers("mode");
    expect(evaluateAt(target.logLikelihood, mode)).toBeCloseTo(expected, 4);
    expect(evaluateAt(asDynare.logDensity, mode) - evaluateAt(target.logLikelihood, mode)).toBeCloseTo(-23.9941, 4);
  });
});

test("the steady filter gives the Kalman filter's likelihood across the prior", () => {
  const rng = new Random(`${SEED}`);
  const { system, update } = smetsWoutersSystem(10);
  update(plain);
  const observations = simulateSystem(system, 160, rng);
  const [steady, full] = [steadyFilter, kalmanFilter].map((filter) => filter(system, observations, 3));
  const points = boundedPrior(PLAIN_PARAMETERS).samplePrior(rng, 10);
  for (let index = 0; index < points.rows; index++) {
    expect(update(Object.fromEntries(PARAMETER_NAMES.map((name, j) => [name, row(points, index)[j]])))).toBe(true);
    expect(steady() / full()).toBeCloseTo(1, 9);
  }
});

test("a step in any one parameter gives the system that a fresh start does", () => {
  const stepped = smetsWoutersSystem(10);
  for (const name of PARAMETER_NAMES) {
    const [fresh, moved] = [smetsWoutersSystem(10), { ...plain, [name]: plain[name] + 0.01 }];
    stepped.update(plain);
    for (const { update } of [stepped, fresh]) update(moved);
    expect(JSON.stringify(stepped.system)).toBe(JSON.stringify(fresh.system));
  }
});

test("a policy that does not lean against inflation has no unique solution", () => {
  const { update } = smetsWoutersSystem(10);
  expect([1.001, 0.999].map((r_pi) => update({ ...plain, r_pi, r_y: 0 }))).toEqual([true, false]);
});

test("without renormalising, the prior stays proper and the likelihood loses the mass beyond its bounds", async () => {
  const [whole, short] = await Promise.all(
    [true, false].map((renormalise) => targetOf({ use, estimated: ["r_y"], renormalise })),
  );
  const point = Float64Array.of(0.1);
  // The normal has 4.2906e-4 of its mass over 10/3 deviations below its mean.
  const logMass = Math.log1p(-4.2906e-4);
  expect(evaluateAt(short.logPrior, point)).toBeCloseTo(-Math.log(0.03 * Math.sqrt(2 * Math.PI)) - logMass, 8);
  expect(evaluateAt(short.logLikelihood, point)).toBeCloseTo(evaluateAt(whole.logLikelihood, point) + logMass, 8);
});

test.each([
  [{ from: "1950Q3" }, /needs 4 quarters/],
  [{ to: "2050Q1" }, /2050Q1 is not among the 120 quarters from 1950Q1/],
  [{ from: "1960Q1", to: "1959Q4" }, /No quarter is left/],
])("the period %j is refused", (period, message) => expect(targetOf({ use, ...period })).rejects.toThrow(message));

test("data with a missing quarter, and priors with a missing parameter, are refused", async () => {
  const [file, priors] = ["data.csv", "priors.csv"].map((name) => join(scratchFolder(), name));
  writeFileSync(file, `quarter,${SERIES}\n1966Q4,1,2,3,4,5,6,7\n1967Q2,1,2,3,4,5,6,7\n`);
  writeFileSync(priors, "parameter,family,mean,sd,lower,upper,mode\ns_a,gamma,1,1,0,9,1\n");
  await expect(targetOf({ use, data: { file } })).rejects.toThrow(/row 2 is "1967Q2"/);
  await expect(targetOf({ use, priors: { file: priors } })).rejects.toThrow(/one row for the parameter s_b/);
});
