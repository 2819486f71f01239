import { describe, expect, test } from "vitest";
import { evaluateAt } from "../density.ts";
import { Gaussian } from "../distributions/gaussian.ts";
import { fromRows, rowRange, scaled, zeros } from "../linear-algebra/matrix.ts";
import { productTransposed } from "../linear-algebra/product.ts";
import { add, apply, concatenate } from "../linear-algebra/vector.ts";
import { Random } from "../random/random.ts";
import { kalmanFilter } from "./kalman-filter.ts";
import { steadyFilter } from "./steady-filter.ts";
import { emptySystem, simulateSystem } from "./system.ts";

/** The density of all the observations as one normal vector, which is linear in the first state and every shock. */
function jointLogDensity({ A, B, C, D, mean, initialDeviations }, { rows: periods, values }) {
  if (periods === 0) return 0;
  const sources = A.rows + periods * B.columns;
  const effects = Array.from({ length: sources }, (_, source) => {
    const unit = Float64Array.from({ length: sources }, (_, at) => Number(at === source));
    let state = initialDeviations.map((deviation, at) => deviation * unit[at]);
    const path = Array.from({ length: periods }, (_, period) => {
      const shocks = unit.subarray(A.rows + period * B.columns);
      const seen = add(apply(C, state), apply(D, shocks));
      state = add(apply(A, state), apply(B, shocks));
      return seen;
    });
    return concatenate(path);
  });
  const loadings = fromRows(Array.from(values, (_, at) => effects.map((effect) => effect[at])));
  const means = values.map((_, at) => mean[at % mean.length]);
  return evaluateAt(Gaussian.of(means, productTransposed(loadings, loadings)).logDensity, values);
}

function randomSystem(rng, shocks) {
  const { A, B, C, D, mean, initialDeviations } = emptySystem(7, 2, shocks);
  for (const values of [A.values, B.values, C.values, D.values, mean]) rng.normals(values);
  initialDeviations.set([1, 2, 0, 3, 0.5, 1, 1]);
  D.values[0] += 5;
  D.values[shocks + 1] += 5;
  return { A: scaled(A, 0.2), B: scaled(B, 0.5), C, D, mean, initialDeviations };
}

/** y = e + θ e₋. */
function movingAverage(theta) {
  const [A, B, C, D] = [0, 1, theta, 1].map((entry) => fromRows([[entry]]));
  return { A, B, C, D, mean: Float64Array.of(0), initialDeviations: Float64Array.of(1) };
}

describe.each([kalmanFilter, steadyFilter])("$name", (filter) => {
  const rng = new Random("filters");

  test.each([
    ["seven states", randomSystem(rng, 2), 0],
    ["a presample", randomSystem(rng, 2), 3],
    ["a root on the unit circle", movingAverage(-1), 1],
    ["shocks that the past does not reveal", movingAverage(4), 2],
    ["no shock on impact", { ...movingAverage(2), D: zeros(1, 1) }, 0],
    ["more shocks than observables", randomSystem(rng, 3), 2],
  ])("gives the joint normal density with %s", (_, system, presample) => {
    const observations = simulateSystem(system, 23, rng);
    const expected =
      jointLogDensity(system, observations) - jointLogDensity(system, rowRange(observations, 0, presample));
    const run = filter(system, observations, presample);
    expect([run(), run()]).toEqual([expect.closeTo(expected, 9), expect.closeTo(expected, 9)]);
  });

  test("gives -Infinity where the observations have no variance", () => {
    expect(filter(emptySystem(1, 1, 1), fromRows([[1]]), 0)()).toBe(-Infinity);
  });
});
