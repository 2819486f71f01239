import { describe, expect, test } from "vitest";
import { fromRows, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { sigmoid } from "../../numerics/special-functions.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";
import { machineOf } from "../../targets/boltzmann/machine.ts";
import { runOn } from "../harness.fixture.ts";
import { weightDiagnostics } from "./annealing.ts";
import { baseRateBias } from "./base-rate.ts";
import { bernoulliMixture } from "./bernoulli-mixture.ts";
import { dbnBound } from "./dbn-bound.ts";
import { rbmAis } from "./rbm-ais.ts";
import { rbmAisRatio } from "./rbm-ais-ratio.ts";

const tiny = (visible, hidden, phase = 0) => ({ tiny: { visible, hidden, phase } });
const linear = (intervals) => ({ use: "linear", intervals });
const run = async (definition, entry, options) => runOn(definition, { target: await targetOf(entry) }, options);

function expectNear({ value, stdError }, expected, largestError) {
  expect(stdError).toBeLessThan(largestError);
  expect(Math.abs(value - expected)).toBeLessThan(4.5 * stdError);
}

describe("rbm-ais", () => {
  test("is unbiased for Z in four steps, where the mean log weight is too low by a known amount", async () => {
    const particles = 50_000;
    const { logZ, diagnostics } = await run(
      rbmAis,
      { use: "rbm", machine: tiny(6, 4) },
      { base: "uniform", schedule: linear(4), particles },
    );
    expectNear(logZ, 7.113378078206543, 0.003);
    const stdError = Math.sqrt(diagnostics.varianceOfLogWeights / particles);
    expectNear({ value: diagnostics.meanLogWeight, stdError }, 6.997579231168006, 0.003);
  });

  test.each([
    ["one step, which is importance sampling", tiny(6, 4), 1, 20_000, 7.113378078206543],
    ["a larger machine", tiny(30, 12), 100, 500, 43.92951],
  ])("finds Z with %s", async (_, machine, intervals, particles, logZ) => {
    expectNear(
      (await run(rbmAis, { use: "rbm", machine }, { schedule: linear(intervals), particles })).logZ,
      logZ,
      0.1,
    );
  });

  test("is exact if the machine is its own base, and so are its scores and its trace", () => {
    const machine = machineOf({
      weights: zeros(2, 3),
      visibleBias: Float64Array.of(0, Math.log(3)),
      hiddenBias: new Float64Array(3),
    });
    const target = { rbm: () => machine, binaryData: { training: fromRows([[0, 1]]), test: fromRows([[1, 0]]) } };
    const estimate = runOn(
      rbmAis,
      { target },
      { base: "biases", schedule: linear(5), score: true, trace: { every: 40 } },
    );
    expect(estimate.logZ.value).toBeCloseTo(Math.log(64), 12);
    expect(estimate.logZ.stdError).toBeLessThan(1e-12);
    expect(estimate.logZ.trace.map(({ step }) => step)).toEqual([40, 80]);
    expect(estimate.trainingLogProbability.value).toBeCloseTo(Math.log(3 / 8), 12);
    expect(estimate.testLogProbability.value).toBeCloseTo(Math.log(1 / 8), 12);
  });

  test("reports a lower bar that Z - 3σ leaves undefined", () => {
    // Weights of 1 and 3 have Z = 2 and σ = 1.
    const { threeErrorsBelow, threeErrorsAbove } = weightDiagnostics(Float64Array.of(0, Math.log(3)));
    expect([threeErrorsBelow, threeErrorsAbove]).toEqual([-Infinity, expect.closeTo(Math.log(5), 12)]);
  });

  test("has base rates away from 0 and from 1", () => {
    const rates = baseRateBias(
      fromRows([
        [0, 0, 1],
        [0, 1, 1],
      ]),
      0.25,
    ).map(sigmoid);
    expect([...rates]).toEqual([0.2, 0.6, 0.8].map((rate) => expect.closeTo(rate, 12)));
  });
});

test.each([
  [false, 5000],
  [true, 300],
])("rbm-ais-ratio allows for idle hidden units, with oneChain: %s", async (oneChain, particles) => {
  const pair = { use: "rbm-pair", from: tiny(6, 4), to: tiny(6, 3, 1) };
  const { logRatio } = await run(rbmAisRatio, pair, { schedule: linear(10), warmUp: 20, oneChain, particles });
  expectNear(logRatio, 6.539640960885793 - 7.113378078206543, 0.06);
});

test.each([[[]], [[{ train: { hidden: 4, updates: 0 }, transposed: true }]]])(
  "dbn-bound finds the enumerated bound, under %j",
  async (further) => {
    const inline = Object.fromEntries([1, 0, 1, 1, 0, 0].map((pixel, index) => [`p${index}`, Array(1000).fill(pixel)]));
    const network = { use: "dbn", data: { inline }, layers: [tiny(6, 4), tiny(4, 3, 1), ...further] };
    const { trainingBound } = await run(dbnBound, network, { schedule: linear(10), particles: 5000, draws: 10 });
    expectNear(trainingBound, -4.159322047785083, 0.02);
  },
);

test("bernoulli-mixture fits the shares and the rates of two separate clusters", () => {
  const [left, right] = [
    [1, 1, 1, 0, 0, 0],
    [0, 0, 0, 1, 1, 1],
  ];
  const training = fromRows([
    [...left, 0],
    [...left, 1],
    [...left, 1],
    [...left, 1],
    [...right, 0],
    [...right, 1],
  ]);
  const target = {
    binaryData: {
      training,
      test: fromRows([
        [...left, 0],
        [...right, 0],
      ]),
    },
  };
  const { mixtureTestLogProbability } = runOn(bernoulliMixture, { target }, { components: 2, pseudoCount: 1e-12 });
  expect(mixtureTestLogProbability).toBeCloseTo((Math.log(4 / 6 / 4) + Math.log(2 / 6 / 2)) / 2, 9);
});
