import { describe, expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { SEED, targetOf } from "../../runner/experiments.fixture.ts";
import { ClassificationMass } from "../../targets/networks/classification-mass.ts";
import { networkPartition } from "../../targets/networks/network-chain.ts";
import { runOn } from "../harness.fixture.ts";
import { contourMc, contourMcEnergy } from "./contour-mc.ts";
import { reversibleJump } from "./reversible-jump.ts";

const RUNS = 12;
const TEN_STATES = {
  use: "finite-states",
  masses: [
    [1, 100, 2],
    [1, 3, 1],
    [2, 2000, 10, 1],
  ],
};

function runsOf(estimator, target, options) {
  return Array.from({ length: RUNS }, (_, run) =>
    runOn(estimator, { target, rng: new Random(`${SEED} ${run}`) }, options),
  );
}

/** Within five standard errors, which must be small enough to mean something. */
function expectShares(runs, quantity, weights, relativeError = 0) {
  const total = weights.reduce((sum, each) => sum + each);
  for (const [index, weight] of weights.entries()) {
    const values = runs.map((run) => run[quantity][index]);
    const error = Math.hypot(standardDeviation(values) / Math.sqrt(RUNS), (relativeError * weight) / total);
    expect(error).toBeLessThan(0.02);
    expect(Math.abs(mean(values) - weight / total)).toBeLessThan(5 * error);
  }
}

describe.each([
  ["contour-mc", contourMc, {}],
  ["contour-mc with the unit factor", contourMc, { unitFactor: true }],
  ["reversible-jump with the unit factor", reversibleJump, { unitFactor: true }],
])("with no data, %s", (_, estimator, options) => {
  test("gives every size an evidence of one", () => {
    const none = { inputs: [new Float64Array(0)], response: new Float64Array(0) };
    const partition = networkPartition([1, 4], () => new ClassificationMass(none, 2, 100), { densities: 0 });
    const runs = runsOf(estimator, { partition }, { draws: 100_000, ...options });
    expectShares(runs, "share", [1, 1, 1, 1]);
    expectShares(runs, "factorialShare", [1, 1 / 2, 1 / 6, 1 / 24]);
    expectShares(runs, "visits", estimator === reversibleJump ? [1, 1 / 2, 1 / 6, 1 / 24] : [1, 1, 1, 1]);
  });
});

test.each([
  ["all at once", contourMc, {}],
  ["two sizes at a time", contourMc, { regionsAtOnce: 2 }],
  ["by bands of energy", contourMcEnergy, { flatness: 0 }],
])("regression networks have the evidences that averaging over the prior gives, %s", async (_, estimator, options) => {
  const inline = { a: [-1.5, -1, 0, 0.5, 1, 2], b: [0.5, -1, 1, -0.5, 1.5, -1], y: [-1.9, -2.4, 0.6, -3.7, 0.4, -4.9] };
  const target = await targetOf({ use: "mlp-regression", data: { inline }, prior: { scale: 10 } });
  const runs = runsOf(estimator, target, { draws: 60_000, ...options });
  expectShares(runs, "share", [-14.756, -14.246, -14.23, -14.399].map(Math.exp), 0.007);
});

test("classifiers of three classes have the evidences of the target's own average over the prior", async () => {
  const data = { inline: { x: [-2, -1, 0, 0.5, 1, 2], y: [0, 0, 1, 1, 2, 2] } };
  const target = await targetOf({ use: "mlp-classification", data, prior: { variance: 4 }, priorDraws: 50_000 });
  const { value, stdError } = target.truth().share;
  const relativeError = Math.max(...stdError.map((error, index) => error / value[index]));
  expectShares(runsOf(contourMc, target, { draws: 60_000 }), "share", [...value], relativeError);
});

test("each of three regions gets a third of the visits, which its states share by mass", async () => {
  const runs = runsOf(contourMc, await targetOf(TEN_STATES), { draws: 200_000 });
  const within = TEN_STATES.masses.flatMap((own) => own.map((mass) => mass / own.reduce((sum, each) => sum + each)));
  expectShares(runs, "share", [103, 5, 2013]);
  expectShares(runs, "stateVisits", within);
});
