import { expect, test } from "vitest";
import { mapped } from "./bijection.ts";
import { evaluate } from "./density.ts";
import { Dirichlet } from "./distributions/dirichlet.ts";
import { fromRows } from "./linear-algebra/matrix.ts";
import { simplexBijection } from "./simplex.ts";

test.each([36, 40, 800, -800])("a free coordinate of %d does not round onto a face of the simplex", (far) => {
  const { constrain, free } = simplexBijection(5);
  const rows = Array.from({ length: 100 }, (_, i) => [0, 1, 2, 3, 4].map((j) => (j === i % 5 ? far : Math.sin(i + j))));
  const { points } = mapped(constrain, fromRows(rows));
  expect(mapped(free, points).logJacobian.every(Number.isFinite)).toBe(true);
  // The flat density on six categories is 5!.
  const flat = evaluate(new Dirichlet(new Float64Array(6).fill(1)).logDensity, points);
  expect([...flat]).toEqual(rows.map(() => expect.closeTo(Math.log(120), 10)));
});
