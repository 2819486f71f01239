import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { asRow, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";
import { FIVE_MEANS, fiveGaussians } from "./five-modes.fixture.ts";

const mixture = (components, options) => targetOf({ use: "generalised-gaussian-mixture", components, ...options });
const near = (values, digits) => Array.from(values, (value) => expect.closeTo(value, digits));
const gradientAt = ({ gradient }, point) => {
  const out = zeros(1, point.length);
  gradient(asRow(point), out);
  return [...out.values];
};

test.each([
  [0.5, -3.2241714275, 12],
  [1, -1.8378770664, 1],
  [1.5, -1.5045131733, 0.5234096],
])("a shape of %s has its known peak and variance", async (shape, logPeak, variance) => {
  expect(evaluateAt((await mixture([{ mean: [0, 0], shape }])).logDensity, new Float64Array(2))).toBeCloseTo(
    logPeak,
    9,
  );
  const { mean, secondMoment } = (await mixture(FIVE_MEANS.map((centre) => ({ mean: centre, shape })))).truth();
  expect([...mean.value, ...secondMoment.value]).toEqual(near([1.6, 3.4, 109.2 + variance, 97 + variance], 6));
});

test("smoothing bounds the curvature at a cusp, and leaves the density alone", async () => {
  const components = FIVE_MEANS.map((mean) => ({ mean, shape: 0.5 }));
  expect(evaluateAt((await mixture(components, { smoothing: 1 })).logDensity, Float64Array.of(1, 2))).toBeCloseTo(
    -9.806844501,
    8,
  );
  const { hessian } = await mixture([{ mean: [0, 0], shape: 0.5 }], { smoothing: 1e-4 });
  expect([...hessian(new Float64Array(2)).values]).toEqual(near([-50, 0, 0, -50], 9));
});

test("with a shape of 1 it is the normal mixture, even where the density underflows", async () => {
  const normal = await targetOf(fiveGaussians);
  const general = await mixture(fiveGaussians.components.map(({ mean, covariance }) => ({ mean, scale: covariance })));
  for (const target of [normal, general]) {
    expect(evaluateAt(target.logDensity, Float64Array.of(1, 2))).toBeCloseTo(-23.945766608, 8);
    expect(gradientAt(target, Float64Array.of(1, 2))).toEqual(near([-1.47619, -1.809524], 5));
    expect([...target.truth().secondMoment.value]).toEqual(near([111.64, 98.94], 10));
  }
  for (const point of [Float64Array.of(5, 9), Float64Array.of(900, -700)]) {
    expect(gradientAt(general, point)).toEqual(near(gradientAt(normal, point), 8));
    expect([...general.hessian(point).values]).toEqual(near(normal.hessian(point).values, 8));
  }
});
