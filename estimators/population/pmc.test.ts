import { describe, expect, test } from "vitest";
import { evaluate } from "../../numerics/density.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { fromColumns } from "../../numerics/linear-algebra/matrix.ts";
import { integrate } from "../../numerics/quadrature.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { measuresOf, runHere, SEED, score } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { ancestry } from "./ancestry.ts";
import { fromEach, generations } from "./loop.ts";
import { mixturePmc } from "./mixture-pmc.ts";
import { mixtureRefit } from "./mixture-refit.ts";
import { pmc } from "./pmc.ts";
import { globalPmc, localPmc, mixtureWeightPmc } from "./pmc-variants.ts";
import { moved, resampleLocally } from "./survivors.ts";
import { widenedSmc } from "./widened-smc.ts";

const mixtureAt = (centres, deviation) => new GaussianMixture(fromColumns([centres]), deviation);
const bimodal = mixtureAt([-3, 3], 1).logDensity;
const normal = (x, centre, deviation = 1) =>
  Math.exp(-0.5 * ((x - centre) / deviation) ** 2) / (deviation * Math.sqrt(2 * Math.PI));
const withNormals = (...values) => ({ normals: (out) => Object.assign(out, values) });
const lowered = (by) => (points, out) => out.set(evaluate(bimodal, points).map((value) => value - by));
const BOX = { start: { box: [-4, 4] }, scale: 2, proposals: 20, iterations: 10 };
const run = (definition, options, logDensity = bimodal) =>
  runOn(definition, { target: { dimension: 1, logDensity } }, { ...BOX, ...options });

function firstGeneration(proposals, denominator, draws, rng = new Random(`${SEED}`), logDensity = bimodal) {
  const [generation] = generations(
    () => logDensity,
    proposals,
    { iterations: 1, allocate: fromEach(draws), denominator },
    rng,
  );
  return generation;
}

describe("weights", () => {
  test("when the proposals are the target's components, are 1 for the mixture and (1 + exp 6x) / 2 alone", () => {
    for (const logWeight of firstGeneration(mixtureAt([-3, 3], 1), "mixture", 5).logWeights)
      expect(logWeight).toBeCloseTo(0, 13);
    const { points, logWeights } = firstGeneration(mixtureAt([-3, 3], 1), "own", 1, withNormals(3.2, 0));
    expect(Math.exp(logWeights[0])).toBeCloseTo((1 + Math.exp(6 * points.values[0])) / 2, 12);
  });

  test.each([
    [pmc, 0.573115972],
    [mixtureWeightPmc, 1.1458457371],
  ])("give $0.id its known Z from draws at -2 and 3.5", (definition, expected) => {
    const context = { target: { dimension: 1, logDensity: bimodal }, rng: withNormals(0.5 / 1.2, 1 / 1.2) };
    const options = { start: { centres: [[-2.5], [2.5]] }, scale: 1.2, proposals: 2, iterations: 1 };
    expect(Math.exp(runOn(definition, context, options).logZ)).toBeCloseTo(expected, 9);
  });

  test("of the second scenario have the variance 0.0994, where Table 2 prints 0.01", () => {
    const weight = (x) =>
      Math.exp(
        firstGeneration(mixtureAt([-2.5, 2.5], 1.2), "mixture", 1, withNormals((x + 2.5) / 1.2, 0)).logWeights[0],
      );
    expect(integrate((x) => (weight(x) - 1) ** 2 * normal(x, -2.5, 1.2), -14, 14) / 2).toBeCloseTo(0.0994462, 6);
  });

  test("count repeated proposals as often as they occur, and coincide when all are equal", () => {
    const { points, logProposalDensities } = firstGeneration(mixtureAt([1, 1, -2, 1], 1), "mixture", 1);
    for (const [index, x] of points.values.entries()) {
      expect(Math.exp(logProposalDensities[index])).toBeCloseTo((3 * normal(x, 1) + normal(x, -2)) / 4, 14);
    }
    const [own, mixture] = ["own", "mixture"].map(
      (weights) => firstGeneration(mixtureAt([1, 1, 1], 2), weights, 2).logWeights,
    );
    for (const [index, value] of own.entries()) expect(mixture[index]).toBeCloseTo(value, 12);
  });
});

describe("adaptation", () => {
  test("local resampling picks in proportion within each proposal, however small its weights", () => {
    const logWeights = Float64Array.of(0, Math.log(3), -5000 + Math.log(9), -5000, -Infinity, -Infinity);
    const generation = {
      ...firstGeneration(mixtureAt([0, 0, 0], 1), "own", 2),
      points: fromColumns([[0, 1, 0, 1, 0, 1]]),
      logWeights,
    };
    const rng = new Random(`${SEED}`);
    const picks = Array.from({ length: 4000 }, () => resampleLocally(generation, rng).centres.values);
    for (const [proposal, chance] of [0.75, 0.1, 0.5].entries()) {
      const share = mean(picks.map((centres) => centres[proposal]));
      expect(Math.abs(share - chance)).toBeLessThan(4.5 * Math.sqrt((chance * (1 - chance)) / 4000));
    }
  });

  test("the move keeps a normal target, and is accepted as often as theory says", () => {
    const [rng, standard] = [new Random(`${SEED}`), mixtureAt([0], 1)];
    const centres = standard.sample(rng, 20_000);
    const survivors = { centres, logDensities: evaluate(standard.logDensity, centres) };
    const { values } = moved(survivors, { logDensity: standard.logDensity, proposals: mixtureAt([0], 2) }, rng);
    expect(Math.abs(mean(values.map((x) => x * x)) - 1)).toBeLessThan(4.5 * Math.sqrt(2 / 20_000));
    // The rate is (2 / π) atan(2 / step).
    expect(Math.abs(mean(values.map((x, at) => Number(x !== centres.values[at]))) - 0.5)).toBeLessThan(
      4.5 * Math.sqrt(0.25 / 20_000),
    );
  });

  test("EM steps find the weights, centres and variances of a mixture, and drop a component with no weight", () => {
    const target = new GaussianMixture(fromColumns([[-6, 6]]), 0.5, Float64Array.of(1, 3)).logDensity;
    const generation = firstGeneration(mixtureAt([-5.5, 900, 6.3], 1), "mixture", 10_000, undefined, target);
    const [fixed, adapted] = [false, true].map((covariances) => mixtureRefit(covariances)(generation));
    // Each is over 4.5 standard errors at 5,000 effective draws a component.
    expect([...fixed.weights]).toEqual([expect.closeTo(0.25, 1.5), expect.closeTo(0.75, 1.5)]);
    expect([...fixed.centres.values]).toEqual([expect.closeTo(-6, 1.1), expect.closeTo(6, 1.1)]);
    expect(fixed.spread).toBe(1);
    for (const { scale } of adapted.spread) expect(scale.values[0]).toBeCloseTo(0.25, 1.3);
  });

  test("gr-pmc with one draw each is dm-pmc, and lr-pmc keeps every ancestor", () => {
    expect(run(globalPmc, { drawsEach: 1 })).toEqual(run(mixtureWeightPmc));
    expect(run(localPmc, { ancestry: true }).survivalRate.value).toBe(1);
    expect(run(globalPmc, { ancestry: true }).survivalRate.value).toBeLessThan(1);
  });

  test("ancestry follows the links back", () => {
    const { survivalRate, tables } = ancestry([Int32Array.of(0, 0, 2, 3), Int32Array.of(0, 1, 1, 3)], 4);
    expect(survivalRate.trace.map(({ value }) => value)).toEqual([1, 0.75, 0.5]);
    expect(tables.ancestry.filter(({ lasts }) => !lasts)).toEqual([
      { iteration: 1, parent: 3, child: 3, lasts: false },
    ]);
  });

  test("widened-smc goes through its stages, and estimates from the target alone", () => {
    const visits = [];
    const stage = (factor, by) => (points, out) => {
      visits.push(factor);
      lowered(by)(points, out);
    };
    const target = { dimension: 1, logDensity: stage(1, 50), widenedDensity: (factor) => stage(factor, 0) };
    const { logZ } = runOn(widenedSmc, { target }, { ...BOX, iterations: 7, widenings: [3, 2], metropolisStep: false });
    expect(visits).toEqual([3, 3, 2, 2, 1, 1, 1]);
    expect(logZ).toBeLessThan(-45);
  });
});

describe.each([pmc, localPmc, mixturePmc])("$id", (definition) => {
  test("is unmoved by a log density of -1100, unless a floor swamps its weights", () => {
    const [plain, low] = [0, 1100].map((by) => run(definition, {}, lowered(by)));
    expect(low.logZ).toBeCloseTo(plain.logZ - 1100, 9);
    expect(low.mean[0]).toBeCloseTo(plain.mean[0], 9);
    expect(run(definition, { weightFloor: 1e-300 }, lowered(1100)).logZ).toBeCloseTo(Math.log(1e-300), 9);
    expect(run(definition, { weightFloor: 1e-300 }).logZ).toBeCloseTo(plain.logZ, 12);
  });

  test("gives Z = 0 and no moments if it never finds the support, and fails on a NaN", () => {
    expect(run(definition, {}, lowered(Infinity))).toEqual({ logZ: -Infinity, diagnostics: { effectiveSize: 0 } });
    expect(() => run(definition, {}, lowered(Number.NaN))).toThrow(expect.objectContaining({ kind: "not-finite" }));
  });
});

test("every start finds the evidence of a posterior in a corner of its bounds", async () => {
  // The first iterations from a far start have heavy-tailed weights, which 20 repetitions cannot average.
  const starts = ["posterior", "prior", { box: [0, 0.5] }].map((start) => ({
    use: "gr-pmc",
    start,
    proposals: 20,
    warmUp: 5,
  }));
  const estimators = [
    ...starts,
    { use: "m-pmc", adaptCovariances: true },
    { use: "lr-smc", coordinates: "original", proposals: 20 },
  ];
  const experiment = {
    target: { use: "corner-peak", dimension: 2 },
    sampler: { draws: 2000 },
    estimators,
    repetitions: 20,
  };
  for (const { bias, variance } of await measuresOf(experiment)) {
    expect(score(bias, -variance.value / 2)).toBeLessThan(5);
    expect(variance.value).toBeLessThan(0.01);
  }
});

test.each([
  [{ draws: 50 }, /takes 100 draws/],
  [{ draws: 500, iterations: 5 }, /Remove one/],
  [{ iterations: 5, warmUp: 5 }, /none of the 5/],
  [{ start: { box: [-1, 1] } }, /beyond the target's bounds/],
  [{ start: { box: [[0, 1]] } }, /one range or 2/],
  [{ start: { centres: [[0.5, 0.5]] } }, /100 centres, but there are 1/],
  [{ start: { centres: [[0.5, 0.5]] }, proposals: 1 }, /need a scale/],
])("%j is refused at planning", async (options, message) => {
  const experiment = { target: { use: "corner-peak", dimension: 2 }, estimators: [{ use: "pmc", ...options }] };
  await expect(runHere(experiment)).rejects.toThrow(message);
});
