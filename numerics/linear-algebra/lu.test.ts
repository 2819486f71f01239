import { expect, test } from "vitest";
import { LuSolver } from "./lu.ts";
import { fromRows } from "./matrix.ts";

test("solves a system that needs its rows exchanged", () => {
  const solver = new LuSolver(3);
  solver.matrix.values.set([0, 2, 1, 1, 1, 0, 4, 0, 3]);
  const right = fromRows([
    [7, 1],
    [3, -1],
    [13, -1],
  ]);
  expect(solver.factorise()).toBe(true);
  solver.solve(right);
  expect([...right.values]).toEqual([1, -1, 2, 0, 3, 1].map((x) => expect.closeTo(x, 14)));
  expect(solver.logAbsoluteDeterminant()).toBeCloseTo(Math.log(10), 14);
});

test.each([[[1, 2, 2, 4]], [[1, 2, Number.NaN, 4]]])("%j cannot be factorised", (values) => {
  const solver = new LuSolver(2);
  solver.matrix.values.set(values);
  expect(solver.factorise()).toBe(false);
});
