import { expect, test } from "vitest";
import { gaussHermite } from "./gauss-hermite.ts";
import { dot } from "./linear-algebra/vector.ts";

test("four nodes give the moments of a normal up to the seventh", () => {
  const { nodes, weights } = gaussHermite(4);
  for (const [power, moment] of [1, 0, 1, 0, 3, 0, 15, 0].entries()) {
    const powers = nodes.map((node) => node ** power);
    expect(dot(weights, powers)).toBeCloseTo(moment, 10);
  }
});
