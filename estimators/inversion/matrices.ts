import { z } from "zod";
import { inverseWishart, type MatrixDistribution } from "../../numerics/distributions/wishart.ts";
import { column, fromRows, gatherRows, plus, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import type { Random } from "../../numerics/random/random.ts";
import { resample } from "../../numerics/random/resampling.ts";
import { quantileOfSorted, sorted } from "../../numerics/statistics/quantiles.ts";
import { weightedMean } from "../../numerics/statistics/weighted-moments.ts";
import type { View } from "../../samplers/stage.ts";
import { positive } from "../../targets/definition.ts";
import { matrixChoice, matrixOption } from "../../targets/inverse-problems/matrix-option.ts";
import type { Estimate } from "../estimate.ts";

export const matrixOptions = z.strictObject({
  noiseProposal: z
    .union([z.enum(["fitted", "prior"]), matrixOption])
    .default("fitted")
    .describe("Of Σ: an inverse Wishart `fitted` about the estimate of ATAIS, the `prior`, or as given"),
  level: positive.lt(1).default(0.95).describe("Of the credible interval for each entry of Σ"),
});

/** The fitted proposal counts this share of the observations, so that it is wider than the posterior. */
const SHARE_COUNTED = 0.75;

export function matrixProposal(
  proposal: z.output<typeof matrixOptions>["noiseProposal"],
  { inversion: { rows, outputs }, noisePrior }: View<"inversion" | "noisePrior">,
  estimate: () => PositiveDefinite,
): MatrixDistribution {
  if (proposal === "prior") return noisePrior;
  if (proposal !== "fitted") return matrixChoice(proposal, outputs, "noiseProposal");
  const counted = SHARE_COUNTED * rows;
  // The conjugate update. Any other prior is passed over for the vaguest inverse Wishart.
  const isConjugate = noisePrior.family === "inverse-wishart";
  const scale = plus(isConjugate ? noisePrior.scale.matrix : zeros(outputs, outputs), estimate().matrix, counted);
  return inverseWishart(new PositiveDefinite(scale), counted + (isConjugate ? noisePrior.degrees : outputs - 1));
}

/** The posterior mean of each entry of Σ, by rows, and its credible interval from resampled matrices (section 7.1). */
export function noisePosterior(
  matrices: readonly PositiveDefinite[],
  weights: Float64Array,
  level: number,
  rng: Random,
): Estimate {
  const entries = fromRows(matrices.map(({ matrix }) => matrix.values));
  const resampled = gatherRows(entries, resample(weights, entries.rows, "systematic", rng));
  const ascending = Array.from({ length: entries.columns }, (_, entry) => sorted(column(resampled, entry)));
  const quantiles = (probability: number): number[] => ascending.map((values) => quantileOfSorted(values, probability));
  return {
    noiseMean: weightedMean(entries, weights),
    noiseLow: quantiles((1 - level) / 2),
    noiseHigh: quantiles((1 + level) / 2),
  };
}
