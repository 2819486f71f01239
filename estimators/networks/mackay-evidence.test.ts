import { expect, test } from "vitest";
import { diagonal } from "../../numerics/linear-algebra/matrix.ts";
import { runOn } from "../harness.fixture.ts";
import { mackayEvidence } from "./mackay-evidence.ts";
import { regularisedFit } from "./regularised-fit.ts";

/** Each observation is one weight plus noise, where Laplace's method is exact. Their mean is 3 and their scatter 10. */
const OBSERVED = [1, 2, 3, 4, 5];
const location = {
  dimension: 1,
  rows: 5,
  value: ([weight]) => OBSERVED.reduce((total, each) => total + (each - weight) ** 2 / 2, 0),
  derivatives: ([weight]) => ({ gradient: Float64Array.of(5 * (weight - 3)), hessian: diagonal([5]) }),
};

test("on a normal mean, the fit finds the precisions of highest evidence, and that evidence", () => {
  const fit = regularisedFit(location, Float64Array.of(0), { decay: 1, noise: 1 }, 100);
  // Four contrasts have variance 10 / 4 at the maximum, and √5 times the mean has variance 45.
  expect(1 / fit.noise).toBeCloseTo(2.5, 2);
  expect(1 / fit.decay).toBeCloseTo((45 - 2.5) / 5, 2);
  expect(fit.logEvidence).toBeCloseTo(-(5 * Math.log(2 * Math.PI) + 4 * Math.log(2.5) + Math.log(45) + 5) / 2, 6);
});

test.each([
  ["exact", [2, 8, 48]],
  ["printed", [1, 8, 54]],
])("sizes that fit alike differ by their %s numbers of modes", (signs, modes) => {
  const partition = { regions: 3, units: [1, 2, 3] };
  const regressionNetworks = { partition, training: { response: OBSERVED }, misfit: () => location };
  const { share } = runOn(mackayEvidence, { target: { regressionNetworks } }, { signs, starts: 1 });
  for (const size of [1, 2]) expect(share[size] / share[0] / (modes[size] / modes[0])).toBeCloseTo(1, 3);
});
