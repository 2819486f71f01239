import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { fromRows, row } from "../../numerics/linear-algebra/matrix.ts";
import { kalmanFilter } from "../../numerics/state-space/kalman-filter.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";
import { NewKeynesianModel } from "./new-keynesian-model.ts";

const PRIOR_MEANS = Float64Array.of(1.5, 1.5, 0.12, 0.1, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test("at the prior means, the solution is that of an independent solver", () => {
  const model = new NewKeynesianModel(true);
  expect(model.solve(PRIOR_MEANS)).toBe(true);
  expect([...model.P.values]).toEqual(
    near([0, -1.390263, -0.582531, 0, 0.432462, -0.091409, 0, 0.481862, 0.292982], 6),
  );
  expect([...model.Q.values]).toEqual(
    near([0.776708, -2.780525, -1.165061, 0.121879, 0.864924, -0.182818, 0.276023, 0.963724, 0.585965], 6),
  );
});

test("without inertia it is the closed form", () => {
  const [gamma, phiPi, phiY, kappa] = PRIOR_MEANS;
  const model = new NewKeynesianModel(false);
  model.solve(PRIOR_MEANS);
  const adjugate = [1, -gamma * phiPi, -gamma, kappa, 1 + gamma * phiY, -gamma * kappa, phiY + phiPi * kappa, phiPi, 1];
  const determinant = 1 + gamma * (phiPi * kappa + phiY);
  expect([...model.Q.values].map((entry) => entry * determinant)).toEqual(near(adjugate, 12));
  expect(row(model.Q, 0)[1]).toBeCloseTo(-1.601423, 6);
});

test("the likelihood is that of a Kalman filter", async () => {
  const target = await targetOf({ use: "new-keynesian", data: { simulate: { rows: 30 } } });
  const point = Float64Array.of(1.2, 1.7, 0.1, 0.2, 0.4, 0.6, 0.3, 0.7, 0.4, 0.6);
  const model = new NewKeynesianModel(true);
  model.solve(point);
  // The states are x and the demand shock.
  const C = [0, 1, 2].map((i) => [...row(model.P, i), 0.7 * row(model.Q, i)[0]]);
  const D = [0, 1, 2].map((i) => row(model.Q, i).map((entry, j) => entry * point[4 + j]));
  const system = {
    A: fromRows([...C, [0, 0, 0, 0.7]]),
    B: fromRows([...D, [0.4, 0, 0]]),
    C: fromRows(C),
    D: fromRows(D),
    mean: new Float64Array(3),
    initialDeviations: new Float64Array(4),
  };
  const filter = kalmanFilter(system, { rows: 30, columns: 3, values: target.observations }, 0);
  expect(evaluateAt(target.logLikelihood, point)).toBeCloseTo(filter(), 8);
});
