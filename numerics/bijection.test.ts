import { expect, test } from "vitest";
import { boundsBijection, mapped } from "./bijection.ts";
import { fromRows } from "./linear-algebra/matrix.ts";

test.each([
  [[0, 60], 50],
  [[0, 60], -800],
  [[2, 3], -50],
  [[5, Infinity], -50],
  [[-Infinity, -1], -50],
])("within %j, the far point %d stays off the bounds and can be mapped back", (bounds, free) => {
  const bijection = boundsBijection([bounds]);
  const { points } = mapped(bijection.constrain, fromRows([[free]]));
  expect(points.values[0] > bounds[0] && points.values[0] < bounds[1]).toBe(true);
  expect(Number.isFinite(mapped(bijection.free, points).logJacobian[0])).toBe(true);
});
