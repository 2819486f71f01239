import { expect, test } from "vitest";
import { column, fromRows, row } from "../../numerics/linear-algebra/matrix.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { Random } from "../../numerics/random/random.ts";
import { softplus } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { SEED } from "../../runner/experiments.fixture.ts";
import { machineOf } from "./machine.ts";
import { unflatten } from "./parameters.ts";

const rng = new Random(`${SEED}`);
const upward = ({ weights, hiddenBias }, v) => hiddenBias.map((bias, j) => bias + dot(v, column(weights, j)));
const downward = ({ weights, visibleBias }, h) => visibleBias.map((bias, i) => bias + dot(h, row(weights, i)));
const likeliest = (inputs) => inputs.map((input) => Number(input > 0));

function plainLogWeight(from, to, start, temperatures) {
  const part = (machine, share, v) =>
    share * dot(machine.visibleBias, v) + sum(upward(machine, v).map((input) => softplus(share * input)));
  const logMarginal = (beta, v) => part(from, 1 - beta, v) + part(to, beta, v);
  let [v, logWeight] = [start, 0];
  for (const [step, beta] of temperatures.slice(1).entries()) {
    logWeight += logMarginal(beta, v) - logMarginal(temperatures[step], v);
    const [first, second] = [from, to].map((machine) => downward(machine, likeliest(upward(machine, v))));
    v = likeliest(first.map((input, i) => (1 - beta) * input + beta * second[i]));
  }
  return logWeight;
}

// Parameters this large make every draw certain, so that the chains can be followed exactly through their flips.
test.each([
  [70, 0, 67, 4],
  [33, 18, 5, 4],
  [1, 1, 1, 2],
  [3, 2, 2, 8200],
])(
  "annealing on %i visible units, from %i hidden to %i, matches a plain version for %i chains",
  (visible, first, second, chains) => {
    const [from, to] = [first, second].map((hidden) =>
      unflatten(
        new Float64Array((visible + 1) * (hidden + 1) - 1).map(() => 1e9 * rng.normal()),
        visible,
      ),
    );
    const starts = Array.from({ length: chains }, () => likeliest(rng.normals(new Float64Array(visible))));
    const temperatures = [0, 0.1, 0.15, 0.3, 0.5, 0.55, 0.6, 0.8, 0.9, 1];
    const meter = { densities: 0 };
    const logWeights = machineOf(to, meter).annealFrom(from, fromRows(starts), temperatures, rng);
    for (const chain of [0, 1, chains - 2, chains - 1]) {
      expect(logWeights[chain] / 1e9).toBeCloseTo(plainLogWeight(from, to, starts[chain], temperatures) / 1e9, 10);
    }
    expect(meter.densities).toBe(chains * 8.5 * (first > 0 ? 2 : 1));
  },
);
