import { expect, test } from "vitest";
import { cholesky, inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { asRow, diagonalOf, fromColumns, identity, plus, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed } from "../../numerics/linear-algebra/product.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { Random } from "../../numerics/random/random.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { measuresOf, SEED, score } from "../../runner/experiments.fixture.ts";
import { convexFit } from "./convex-fit.ts";
import { jointExpansion } from "./exact-fit.ts";
import { steinKernel } from "./kernels.ts";
import { SteinNetwork } from "./network.ts";

function randomNetwork(dimension) {
  const rng = new Random(`${SEED}`);
  const network = new SteinNetwork(dimension, 3, 2, rng);
  rng.normals(network.parameters);
  return network;
}

test("a network's control integrates to zero under a normal", () => {
  const grid = fromColumns([Array.from({ length: 2001 }, (_, index) => (index - 1000) / 100)]);
  const [network, points] = [randomNetwork(1), { points: grid, scores: scaled(grid, -1) }];
  expect(sum(grid.values.map((x, row) => network.at(points, row, 1) * Math.exp(-(x * x) / 2)))).toBeCloseTo(0, 8);
});

test("its derivatives match differences", () => {
  const network = randomNetwork(2);
  const point = { points: asRow(Float64Array.of(0.3, -0.8)), scores: asRow(Float64Array.of(1.1, 0.4)) };
  const gradient = new Float64Array(network.parameters.length);
  const value = network.at(point, 0, 1, gradient, 1);
  for (const at of gradient.keys()) {
    network.parameters[at] += 1e-7;
    expect((network.at(point, 0, 1) - value) / 1e-7).toBeCloseTo(gradient[at], 4);
    network.parameters[at] -= 1e-7;
  }
});

test("neural-cv is unbiased, with a fraction of the plain mean's variance", async () => {
  const estimators = ["mc", { use: "neural-cv", centres: 100, epochs: 30 }];
  const [plain, neural] = await measuresOf(
    { target: "gaussian", sampler: { draws: 400 }, estimators, repetitions: 20 },
    "mean[1]",
  );
  expect(score(neural.bias)).toBeLessThan(5);
  expect(neural.variance.value).toBeLessThan(plain.variance.value / 4);
});

test("no nearby relation beats the convex scheme's", () => {
  const x = Float64Array.of(-1.5, -0.6, 0.1, 0.7, 1.8);
  const [points, values] = [fromColumns([x]), fromColumns([x.map((each) => each ** 2), x.map(Math.sin)])];
  const samples = [{ points, values, scores: [scaled(points, -1)], distribution: 0 }];
  const [kernel, penalty] = [steinKernel({ use: "squared-exponential", damping: 0 }, Float64Array.of(1)), 0.01];
  const objective = (relation) => {
    const { centres, weights, intercepts } = jointExpansion(samples, kernel, relation, penalty);
    const fitted = productTransposed(kernel(centres, centres), weights);
    const errors = fitted.values.map((control, at) => control + intercepts[at % 2] - values.values[at]);
    const norm = sum(diagonalOf(product(inverse(cholesky(relation)), product(weights, fitted))));
    return dot(errors, errors) / x.length + penalty * norm + dot(relation.values, relation.values);
  };
  const { relation } = convexFit(samples, kernel, penalty, 25);
  const directions = [
    identity(2),
    fromColumns([
      [0, 1],
      [1, 0],
    ]),
    fromColumns([
      [1, 0],
      [0, -1],
    ]),
  ];
  for (const direction of directions) {
    for (const step of [-0.003, 0.003])
      expect(objective(plus(relation, direction, step))).toBeGreaterThan(objective(relation));
  }
});
