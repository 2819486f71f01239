import { expect, test } from "vitest";
import { evaluate } from "../../numerics/density.ts";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { findMode } from "../../numerics/optimisation/mode.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";

const noise = { lambda: 0.5, alpha: 2, beta: 1, mu: -1, delta: 1 };

test("the density is that of the residuals from a start of zeros, in every block of a batch", async () => {
  const { logDensity } = await targetOf({ use: "ar-hyperbolic", data: { inline: { y: [2, 1, 2] } }, order: 2, noise });
  // The residuals are 2, 0 and 2, whose log densities are known.
  const values = evaluate(logDensity, fromRows(new Array(35).fill([0.5, -0.25])));
  for (const value of values) expect(value).toBeCloseTo(-1.02417388 - 2 * 2.90276734, 7);
});

test("a long simulated series gives back its coefficients", async () => {
  const coefficients = [0.5, 0.1, -0.8, 0.1];
  const target = await targetOf({ use: "ar-hyperbolic", data: { simulate: { rows: 2000, coefficients } }, noise });
  const { shape } = findMode(target, new Float64Array(4));
  // The 99.99% point of chi-square with 4 degrees of freedom.
  expect(shape.squaredRadii(fromRows([coefficients]))[0]).toBeLessThan(23.5);
});
