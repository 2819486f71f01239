import { z } from "zod";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { diagonal } from "../../numerics/linear-algebra/matrix.ts";
import { defineTarget } from "../contract.ts";
import { positive } from "../definition.ts";
import { normalTasks } from "./related-tasks.ts";

export const southPair = defineTarget({
  id: "south-pair",
  summary: "Two related tasks: the means of two rippled quadratics, each under a normal of its own",
  citation: "South, Karvonen, Nemeth, Girolami and Oates (2022), Biometrika 109; Sun, Barp and Briol (2023)",
  options: z.strictObject({ variance: positive.default(1).describe("Of the second normal; the first has 1") }),
  examples: [{ variance: 1.25 }],
  build: ({ variance }, { meter }) =>
    normalTasks(
      [
        { normal: centredNormal(1), integrand: ([x]) => 1.5 + x + 1.5 * x * x + 1.75 * ripple(x) },
        { normal: centredNormal(variance), integrand: ([x]) => 1 + x + x * x + ripple(x) },
      ],
      meter,
      // The odd terms have mean zero.
      () => ({ value: [3, 1 + variance], kind: "exact" }),
    ),
});

function centredNormal(variance: number): Gaussian {
  return Gaussian.of(Float64Array.of(0), diagonal([variance]));
}

function ripple(x: number): number {
  return Math.sin(Math.PI * x) * Math.exp(-x * x);
}
