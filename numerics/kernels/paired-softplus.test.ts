import { expect, test } from "vitest";
import { row } from "../linear-algebra/matrix.ts";
import { add } from "../linear-algebra/vector.ts";
import { Random } from "../random/random.ts";
import { softplus } from "../special-functions.ts";
import { sum } from "../statistics/moments.ts";
import { pairedSoftplusTotals } from "./paired-softplus.ts";

test.each([
  [1, 1],
  [9, 3],
  [805, 1],
  [805, 30],
  [2, 600],
  [5, 1e5],
])("paired totals match plain sums of %i terms of size %d", (columns, size) => {
  const rng = new Random("paired");
  const [inputs, offsets] = [6, 7].map((rows) => ({
    rows,
    columns,
    values: new Float64Array(rows * columns).map(() => size * rng.normal()),
  }));
  for (const [at, total] of pairedSoftplusTotals(offsets)(inputs).values.entries()) {
    const expected = sum(add(row(inputs, Math.floor(at / 7)), row(offsets, at % 7)).map(softplus));
    expect(Math.abs(total - expected)).toBeLessThan(1e-13 * (1 + expected));
  }
});
