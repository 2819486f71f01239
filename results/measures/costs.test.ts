import { expect, test } from "vitest";
import { meanCost } from "./costs.ts";

test("fractional costs lose their rounding errors, and times keep every digit", () => {
  const ownCost = {
    densities: Float64Array.of(0.1 + 0.2),
    gradients: Float64Array.of(3e-12),
    seconds: Float64Array.of(1e-7),
  };
  const cost = meanCost({ done: Uint8Array.of(1), ownCost, sharedCost: {} }, "own");
  expect(cost).toMatchObject({ evaluations: 0.3, gradients: 0, seconds: 1e-7 });
});
