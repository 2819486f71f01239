import { expect, test } from "vitest";
import { boundsBijection, intervalMap, mapped } from "./bijection.ts";
import { fromRows, row } from "./linear-algebra/matrix.ts";

test("a batch is constrained as each of its coordinates would be alone, far into the tails", () => {
  const bounds = [
    [0, 3],
    [-Infinity, 1],
    [-7, 0],
    [2, Infinity],
  ];
  const free = fromRows([
    [0, 1, -2, 3],
    [-700, -4, 700, 0.5],
    [30, 0.3, -1e4, -9],
  ]);
  const { points, logJacobian } = mapped(boundsBijection(bounds).constrain, free);
  for (let index = 0; index < free.rows; index++) {
    let total = 0;
    for (const [j, [low, high]] of bounds.entries()) {
      const x = new Float64Array(1);
      total += intervalMap(low, high).constrain(row(free, index).subarray(j), x);
      expect(row(points, index)[j] / x[0]).toBeCloseTo(1, 14);
    }
    expect(logJacobian[index]).toBeCloseTo(total, 10);
  }
});
