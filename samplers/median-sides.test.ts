import { expect, test } from "vitest";
import { fromColumns } from "../numerics/linear-algebra/matrix.ts";
import { watchSides } from "./median-sides.ts";

test("each column tallies the weight above its first median, then and now", () => {
  const sides = watchSides(
    fromColumns([
      [1, 2, 3, 4],
      [7, 7, 7, 7],
    ]),
    Float64Array.of(1, 2, 4, 8),
  );
  expect(
    sides(
      fromColumns([
        [9, 2, 0, 3],
        [7, 8, 6, 7],
      ]),
    ),
  ).toEqual([
    { was: 12, is: 9, both: 8 },
    { was: 0, is: 2, both: 0 },
  ]);
});
