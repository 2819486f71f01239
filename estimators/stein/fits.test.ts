import { expect, test } from "vitest";
import { column, fromRows, identity } from "../../numerics/linear-algebra/matrix.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { Random } from "../../numerics/random/random.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { controlledMeans } from "./controlled-means.ts";
import { controlFunctionalFit, jointFit } from "./exact-fit.ts";
import { steinKernel } from "./kernels.ts";
import { controlMethods } from "./methods.ts";
import { Minibatches } from "./minibatches.ts";
import { Objective } from "./objective.ts";
import { polynomialFit } from "./polynomial-fit.ts";
import { LearntRelation } from "./relation.ts";
import { lineSample, underNormal } from "./samples.fixture.ts";
import { scored } from "./samples.ts";

const kernel = steinKernel({ use: "squared-exponential", damping: 0 }, Float64Array.of(1));
const pair = [lineSample([-1, 0, 1.5], [(x) => x * x]), lineSample([-0.5, 0.5, 1], [(x) => x * x + x])];
const relation = (between) =>
  fromRows([
    [1, between],
    [between, 1],
  ]);
const XS = [-1.7, 0.4, -0.9, 1.1, -0.2, 2, 0.8, -1.3, 0.1, 1.6, -0.6, -2.1];
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

function meansBy(id, samples, options = {}) {
  const method = controlMethods.find((each) => each.id === id);
  return controlledMeans(samples, method, method.options.parse(options), new Random("fit")).map(({ value }) => value);
}

test.each([
  [0, [0.80158316, 0.62073058]],
  [0.5, [0.84486461, 0.64669751]],
])("the joint fit with a relation of %d has its known intercepts", (between, expected) => {
  const controls = jointFit(pair, kernel, relation(between), 1e-3);
  expect(controls.map(({ intercepts }) => intercepts[0])).toEqual(near(expected, 8));
});

test("a diagonal relation leaves control functionals", () => {
  const alone = pair.map((sample) => controlFunctionalFit(sample, kernel, 3e-3)[0].intercepts[0]);
  expect(alone).toEqual(near([0.80158316, 0.62073058], 8));
});

test("as its penalty vanishes, the joint fit interpolates every task", () => {
  for (const [index, { at, intercepts }] of jointFit(pair, kernel, relation(0.5), 1e-12).entries()) {
    const fitted = Array.from(at(scored(pair[index])).values, (control) => control + intercepts[0]);
    expect(fitted).toEqual(near([...pair[index].values.values], 6));
  }
});

test("the linear kernel integrates a quadratic exactly", () => {
  const options = { kernel: { use: "polynomial" }, ridge: 1e-9, split: false };
  expect(meansBy("control-functional", [lineSample(XS, [(x) => 2 + x + 3 * x * x])], options)[0]).toBeCloseTo(5, 6);
});

test.each([1, 3])("polynomials fitted to sums of %i integrate a cubic under a normal exactly", (window) => {
  const rng = new Random("cubic");
  const rows = Array.from({ length: 30 }, () => [1 + rng.normal(), 2 * rng.normal()]);
  const sample = {
    points: fromRows(rows),
    values: fromRows(rows.map(([x, y]) => [x ** 3 + x * y * y + x * x * y])),
    scores: [fromRows(rows.map(([x, y]) => [1 - x, -y / 4]))],
    distribution: 0,
  };
  expect(polynomialFit(sample, 3, window).intercepts[0]).toBeCloseTo(4 + 4, 8);
  expect(() => polynomialFit(sample, 7, window)).toThrow(/30 draws are too few to fit 36 terms/);
});

test.each(controlMethods)("$id returns a constant exactly, and follows a change of units", ({ id }) => {
  for (const split of [true, false]) expect(meansBy(id, [lineSample(XS, [() => 7])], { split })[0]).toBeCloseTo(7, 12);
  const wider = XS.map((x) => 64 * x);
  const [plain] = meansBy(id, [lineSample(XS, [Math.cos])]);
  const [scaled] = meansBy(id, [lineSample(wider, [(x) => 8 * Math.cos(x / 64)], 0, [64 ** 2])]);
  expect(scaled).toBeCloseTo(8 * plain, 9);
});

test("the gradients are those of equation 10, written out term by term", () => {
  const variances = [1, 2];
  const xs = [XS.slice(0, 3), XS.slice(3, 7)];
  const samples = [lineSample(xs[0], [Math.cos, Math.exp], 0, variances), lineSample(xs[1], [Math.sin], 1, variances)];
  const [sampleOf, columnOf, batch] = [
    [0, 0, 1],
    [0, 1, 0],
    [Int32Array.of(2), Int32Array.of(0, 3)],
  ];
  const objective = new Objective(samples, kernel, 0.3, [2, 2]);
  const learnt = new LearntRelation(identity(3));
  const { coefficients, intercepts } = objective.parameters;
  const rng = new Random("gradient");
  for (const values of [coefficients.values, intercepts, learnt.parameters]) rng.normals(values);
  const loss = () => {
    learnt.refresh();
    const B = learnt.matrix.values;
    const control = (t, x) =>
      sampleOf.map((other, u) => {
        const { values } = kernel(underNormal([x], variances[sampleOf[t]]), underNormal(xs.flat(), variances[other]));
        return B[3 * t + u] * dot(values, coefficients.values.subarray(7 * u));
      });
    const errors = sampleOf.flatMap((own, t) =>
      Array.from(batch[own], (i) => {
        const error = column(samples[own].values, columnOf[t])[i] - sum(control(t, xs[own][i])) - intercepts[t];
        return error ** 2 / batch[own].length;
      }),
    );
    return sum(errors) + 0.3 * dot(coefficients.values, coefficients.values) + dot(B, B);
  };
  const differences = (values) =>
    Array.from(values, (value, at) => {
      const [above, below] = [1e-5, -1e-5, 0].map((step) => {
        values[at] = value + step;
        return loss();
      });
      return (above - below) / 2e-5;
    });
  const expected = [coefficients.values, intercepts, learnt.parameters].flatMap(differences);
  const [gradient, inEntries, inFactor] = [
    structuredClone(objective.parameters),
    ...[9, 9].map((n) => new Float64Array(n)),
  ];
  objective.select(batch);
  objective.parameterGradient(learnt.matrix, gradient);
  objective.relationGradient(learnt.matrix, inEntries);
  learnt.gradient(inEntries, inFactor);
  expect([...gradient.coefficients.values, ...gradient.intercepts, ...inFactor]).toEqual(near(expected, 3));
});

test("an epoch meets every point once, in batches that follow the samples' sizes", () => {
  const batches = new Minibatches([lineSample(XS, [Math.cos]), lineSample(XS.slice(0, 4), [Math.cos])], 2);
  batches.shuffle(new Random("order"));
  expect(batches.steps.map((step) => step.map(({ length }) => length).join())).toEqual(["6,2", "6,2"]);
  const met = batches.steps.flatMap(([rows]) => [...rows]);
  expect(met).not.toEqual([...XS.keys()]);
  expect(met.toSorted((a, b) => a - b)).toEqual([...XS.keys()]);
});

test("a value that is not finite is a failure", () => {
  expect(() => meansBy("zero-variance", [lineSample(XS, [Math.log])])).toThrow(/not finite/);
});
