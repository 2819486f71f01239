import { z } from "zod";
import { exponentialPower, symmetricStable } from "../../numerics/distributions/sparsity.ts";
import { InverseGamma } from "../../numerics/distributions/univariate.ts";
import { zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Target } from "../contract.ts";
import { inverseGammaOption } from "../definition.ts";

export const sparsePriorOption = z
  .strictObject({
    law: z
      .enum(["exponential-power", "stable"])
      .default("exponential-power")
      .describe("Of a coefficient over γ: exp(-|x|^index) is its density, or its characteristic function"),
    index: z.number().min(0.3).max(2).default(0.5).describe("The lower, the sparser"),
    squaredScale: inverseGammaOption(2, 1.3).describe("The prior of γ²"),
    squaredDispersion: inverseGammaOption(3, 0.5).describe("The prior of the noise variance, or of the squared size"),
  })
  .refine(
    ({ law, index }) => law !== "stable" || index === 1 || Math.abs(index - 1) >= 0.01,
    "A stable index must be 1, or at least 0.01 away from it.",
  );

/** On the coefficients, then γ², and then the squared dispersion if there is one. */
export function sparsePrior(
  { law, index, squaredScale, squaredDispersion }: z.output<typeof sparsePriorOption>,
  coefficients: number,
  hasDispersion: boolean,
): Required<Pick<Target, "dimension" | "bounds" | "logPrior" | "samplePrior">> {
  const standard = law === "stable" ? symmetricStable(index) : exponentialPower(index);
  const positives = [squaredScale, ...(hasDispersion ? [squaredDispersion] : [])].map(
    ({ shape, scale }) => new InverseGamma(shape, scale),
  );
  const dimension = coefficients + positives.length;
  return {
    dimension,
    bounds: Array.from({ length: dimension }, (_, j) => [j < coefficients ? -Infinity : 0, Infinity]),
    logPrior({ values }, out) {
      for (let i = 0, at = 0; i < out.length; i++, at += dimension) {
        let total = 0;
        for (let k = 0; k < positives.length; k++) total += positives[k].logDensity(values[at + coefficients + k]);
        if (total > -Infinity) {
          const scale = Math.sqrt(values[at + coefficients]);
          total -= coefficients * Math.log(scale);
          for (let j = 0; j < coefficients; j++) total += standard.logDensity(values[at + j] / scale);
        }
        out[i] = total;
      }
    },
    samplePrior(rng, count) {
      const points = zeros(count, dimension);
      for (let at = 0; at < points.values.length; at += dimension) {
        for (const [k, prior] of positives.entries()) points.values[at + coefficients + k] = prior.draw(rng);
        const scale = Math.sqrt(points.values[at + coefficients]);
        for (let j = 0; j < coefficients; j++) points.values[at + j] = scale * standard.draw(rng);
      }
      return points;
    },
  };
}
