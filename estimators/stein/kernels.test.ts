import { expect, test } from "vitest";
import { gaussHermite } from "../../numerics/gauss-hermite.ts";
import { cholesky, logDeterminant, solveLower } from "../../numerics/linear-algebra/cholesky.ts";
import { column, fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { gramSpace, kernelOption, steinKernel } from "./kernels.ts";
import { lineSample, underNormal } from "./samples.fixture.ts";
import { scored } from "./samples.ts";
import { likelihoodSlope } from "./tuning.ts";

const GAUSSIAN = { use: "squared-exponential", damping: 0 };
const kernelOf = (choice, ...lengths) => steinKernel(kernelOption.parse(choice), Float64Array.from(lengths));

test.each([
  [GAUSSIAN, 1, 1, -0.7339021],
  [GAUSSIAN, 1, 1.25, -0.6235135],
  [{ ...GAUSSIAN, damping: 0.1 }, 9, 1, -0.2979528],
  [{ use: "polynomial" }, 1, 1, (1 - 0.09) * (1 - 0.49) - 0.21],
])("%j with ν = %d and a second variance of %d has its known value", (choice, length, variance, expected) => {
  const [value] = kernelOf(choice, length)(underNormal([0.3]), underNormal([-0.7], variance)).values;
  expect(value).toBeCloseTo(expected, 7);
});

test("on the diagonal, the kernel of N(0, 1) is 1 + x²", () => {
  expect(kernelOf(GAUSSIAN, 1)(underNormal([1.5]), underNormal([1.5])).values[0]).toBe(3.25);
});

test.each([GAUSSIAN, { ...GAUSSIAN, damping: 0.05 }, { use: "second-order" }, { use: "polynomial", degree: 3 }])(
  "%j has mean zero and is symmetric, whatever the other score",
  (choice) => {
    const { nodes, weights } = gaussHermite(50);
    const grid = [...nodes].flatMap((a) => [...nodes].map((b) => [1 + a, 0.5 * b]));
    const masses = [...weights].flatMap((a) => [...weights].map((b) => a * b));
    const left = { points: fromRows(grid), scores: fromRows(grid.map(([a, b]) => [1 - a, -4 * b])) };
    const right = { points: fromRows([[0.4, -0.9]]), scores: fromRows([[2, 0.7]]) };
    const kernel = kernelOf(choice, 2, 0.8);
    const { values } = kernel(left, right);
    expect(dot(masses, values.map(Math.abs))).toBeGreaterThan(0.1);
    expect(dot(masses, values)).toBeCloseTo(0, 8);
    expect(kernel(right, left).values[1275]).toBeCloseTo(values[1275], 10);
  },
);

test("tuning climbs the log marginal likelihood", () => {
  const batch = lineSample([-1.2, 0.1, 0.9, 2], [Math.cos, (x) => x * x]);
  const logLikelihood = (length) => {
    const gram = kernelOf(GAUSSIAN, length)(scored(batch), scored(batch));
    const factor = cholesky({ ...gram, values: gram.values.map((entry) => entry + 1) });
    const [first, second] = [0, 1].map((j) => solveLower(factor, column(batch.values, j)));
    return -(dot(first, first) + dot(second, second)) / 2 - logDeterminant(factor);
  };
  const expected = (logLikelihood(Math.exp(1e-5)) - logLikelihood(Math.exp(-1e-5))) / 2e-5;
  expect(likelihoodSlope(batch, GAUSSIAN, Float64Array.of(1), 1)[0]).toBeCloseTo(expected, 5);
});

test("a kernel matrix that would fill the memory is a failure", () => {
  expect(() => gramSpace(20_000, 20_000)).toThrow(/fewer centres/);
});
