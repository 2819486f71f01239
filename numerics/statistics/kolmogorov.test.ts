import { expect, test } from "vitest";
import { histogramCdf, kolmogorovDistance } from "./kolmogorov.ts";

test("the largest gap may lie on either side of a step", () => {
  const uniform = histogramCdf(Float64Array.of(3, 3), 0, 1);
  expect(kolmogorovDistance(Float64Array.of(0.9, 0.1), Float64Array.of(0.75, 0.25), uniform)).toBeCloseTo(0.65, 12);
  expect(kolmogorovDistance(Float64Array.of(0.9, 0.1), Float64Array.of(0.2, 0.8), uniform)).toBeCloseTo(0.7, 12);
});
