import { expect, test } from "vitest";
import { fromRows } from "../numerics/linear-algebra/matrix.ts";
import { Random } from "../numerics/random/random.ts";
import { startingPoint } from "./starting-points.ts";

test("a target's own start comes before a draw of its prior", () => {
  const startOf = (target) => [...startingPoint(target, undefined, (_, out) => out.fill(0), new Random("start"))];
  const withPrior = { dimension: 1, samplePrior: () => fromRows([[1]]) };
  expect(startOf(withPrior)).toEqual([1]);
  expect(startOf({ ...withPrior, sampleStart: () => fromRows([[2]]) })).toEqual([2]);
});
