import { z } from "zod";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { identity } from "../../numerics/linear-algebra/matrix.ts";
import { defineTarget } from "../contract.ts";
import { normalTasks } from "./related-tasks.ts";

const levels = z.tuple([z.number(), z.number()]);

export const stepMultifidelity = defineTarget({
  id: "step-multifidelity",
  summary: "Two related tasks: the means of a low- and a high-fidelity step at zero, under N(0, 1)",
  citation: "Xi, Briol and Girolami (2018), ICML; Sun, Barp and Briol (2023)",
  options: z.strictObject({
    low: levels.default([-1, 2]).describe("The first integrand below zero, and from zero on"),
    high: levels.default([0, 1]).describe("The same for the second"),
  }),
  examples: [{}],
  build({ low, high }, { meter }) {
    const normal = Gaussian.of(Float64Array.of(0), identity(1));
    return normalTasks(
      [low, high].map(([below, above]) => ({ normal, integrand: (x) => (x[0] < 0 ? below : above) })),
      meter,
      () => ({ value: [low, high].map(([below, above]) => (below + above) / 2), kind: "exact" }),
    );
  },
});
