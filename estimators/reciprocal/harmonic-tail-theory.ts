import { z } from "zod";
import { integrate } from "../../numerics/quadrature.ts";
import { chiSquareSurvival } from "../../numerics/special-functions.ts";
import { positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";

const LEVELS = 60;

/** It estimates nothing: it gives what `harmonic-tail` would see with endless draws, in the target's dimension. */
export const harmonicTailTheory = defineEstimator({
  id: "harmonic-tail-theory",
  summary: "The partial integrals of the harmonic mean, for a normal likelihood and prior with one centre",
  citation: "Weinberg (2012), Bayesian Analysis 7, appendix 1",
  options: z.strictObject({
    varianceRatio: positive.default(1).describe("The variance of the likelihood over that of the prior"),
    reach: positive.max(300).default(20).describe("The log of the greatest Y / Y₀, where Y is 1 / likelihood"),
  }),
  needs: [],
  deterministic: true,
  example: { target: { use: "gaussian", dimension: 2, truth: { reachedShare: -Math.expm1(-20) } } },
  run({ target: { dimension } }, { varianceRatio, reach }) {
    // Equation 23, and the integral of equation 22 taken over log Y.
    const measureAt = (logY: number): number => chiSquareSurvival(2 * (1 + varianceRatio) * logY, dimension);
    const whole = (1 + 1 / varianceRatio) ** (dimension / 2) - 1;
    const tail = Array.from({ length: LEVELS }, (_, step) => {
      const logY = (reach * (step + 1)) / LEVELS;
      // Integrating over the root of log Y removes the cusp that M has in one dimension.
      const integral = integrate((root) => 2 * root * Math.exp(root ** 2) * measureAt(root ** 2), 0, Math.sqrt(logY));
      return { logY, measure: measureAt(logY), integral, share: integral / whole };
    });
    return { reachedShare: tail[LEVELS - 1].share, tables: { tail } };
  },
});
