import { describe, expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { SEED } from "../../runner/experiments.fixture.ts";
import { ClassificationMass } from "./classification-mass.ts";
import { networkMisfit } from "./misfit.ts";
import { birth, death } from "./moves.ts";
import { emptyNetwork, stockOfUnits } from "./network.ts";
import { NetworkChain } from "./network-chain.ts";
import { RegressionMass } from "./regression-mass.ts";

const inputs = [Float64Array.of(-1.5, -1, 0, 0.5, 1, 2), Float64Array.of(0.5, -1, 1, -0.5, 1.5, -1)];
const numbers = { inputs, response: Float64Array.of(-1.9, -2.4, 0.6, -3.7, 0.4, -4.9) };
const labels = (classes) => ({ inputs, response: Float64Array.of(0, 1, 2, 1, 2, 0).map((each) => each % classes) });
const regression = () => new RegressionMass(numbers, { shape: 1, rate: 1, scale: 10 }, 4);
const meter = () => ({ densities: 0, gradients: 0, hessians: 0 });
const [FIRST, SECOND] = [
  [-0.5, 1, 3],
  [0.5, 2, 2],
];

function networkOf(mass, incoming, outgoing = []) {
  const network = emptyNetwork(stockOfUnits(4, mass), mass);
  for (const weights of incoming) {
    const unit = network.units[network.size++];
    unit.incoming.set(weights);
    mass.refresh(network, unit);
  }
  for (const [output, weights] of outgoing.entries()) network.outgoing[output].set(weights);
  return network;
}

test.each([
  ["as given", [FIRST, SECOND]],
  ["permuted", [SECOND, FIRST]],
  ["with one negated", [FIRST, SECOND.map((weight) => -weight)]],
])("a regression network's mass matches quadrature over the noise variance, with its units %s", (_, incoming) => {
  const mass = regression();
  expect(mass.logMass(networkOf(mass, incoming))).toBeCloseTo(-23.9910297853, 8);
});

test.each([2, 3])("the mass of a classifier of %i classes is its prior times its likelihood", (classes) => {
  const outgoing = [
    [0.3, -2, 1],
    [-1, 0.5, 4],
    [2, 1, -3],
  ].slice(0, classes === 2 ? 1 : 3);
  const examples = labels(classes);
  let expected = 0;
  for (const weight of [FIRST, SECOND, ...outgoing].flat()) expected -= weight ** 2 / 40 + Math.log(40 * Math.PI) / 2;
  for (const [row, label] of examples.response.entries()) {
    const [a, b] = [FIRST, SECOND].map(([w, u, v]) => 1 / (1 + Math.exp(-w - u * inputs[0][row] - v * inputs[1][row])));
    const odds = [...(classes === 2 ? [1] : []), ...outgoing.map(([w, u, v]) => Math.exp(w + u * a + v * b))];
    expected += Math.log(odds[label] / odds.reduce((total, each) => total + each));
  }
  const mass = new ClassificationMass(examples, classes, 20);
  expect(mass.logMass(networkOf(mass, [FIRST, SECOND], outgoing))).toBeCloseTo(expected, 10);
});

describe.each([
  ["regression", regression],
  ["classification", () => new ClassificationMass(labels(3), 3, 20)],
])("in %s", (_, massFor) => {
  test("a birth and the death that undoes it have opposite ratios", () => {
    const mass = massFor();
    const network = networkOf(mass, [FIRST, SECOND]);
    const forwards = birth(network, mass, new Random(`${SEED}`));
    expect(forwards).toBeGreaterThan(1);
    expect(death(network, 2)).toBeCloseTo(-forwards, 12);
  });

  test("the caches stay true through accepted and rejected moves", () => {
    const rng = new Random(`${SEED}`);
    const chain = new NetworkChain(massFor(), 1, [0, 3], meter(), rng);
    const sizes = new Set();
    for (let step = 0; step < 300; step++) {
      chain.propose(rng);
      chain.settle(rng.uniform() < 0.4);
      const { units, size, outgoing, logMass } = chain.current;
      const fresh = massFor();
      const incoming = units.slice(0, size).map((unit) => unit.incoming);
      expect(fresh.logMass(networkOf(fresh, incoming, outgoing)) / logMass).toBeCloseTo(1, 9);
      sizes.add(size);
    }
    expect(sizes.size).toBe(4);
  });
});

test("the misfit's derivatives match differences", () => {
  const misfit = networkMisfit(numbers, 2, meter());
  const weights = new Random(`${SEED}`).normals(new Float64Array(9));
  const { gradient, hessian } = misfit.derivatives(weights);
  for (let i = 0; i < 9; i++) {
    const [up, down] = [1e-5, -1e-5].map((step) => weights.map((weight, at) => weight + (at === i ? step : 0)));
    expect((misfit.value(up) - misfit.value(down)) / 2e-5).toBeCloseTo(gradient[i], 5);
    const [above, below] = [up, down].map((point) => misfit.derivatives(point).gradient);
    for (let j = 0; j < 9; j++) expect((above[j] - below[j]) / 2e-5).toBeCloseTo(hessian.values[9 * i + j], 5);
  }
});
