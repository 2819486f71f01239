import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { Dirichlet } from "../../numerics/distributions/dirichlet.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { independentBlocks, marginalAt } from "../../numerics/distributions/independent-blocks.ts";
import { InverseGamma } from "../../numerics/distributions/univariate.ts";
import { column, gatherColumns, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import { positions } from "../../numerics/spans.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { defineStage } from "../stage.ts";
import { elliptical, tailOptions } from "./elliptical.ts";

/** Independent blocks, each with the moments of the draws (Pajor 2017, sections 3.1 and 4.2). */
export const igNormalProposal = defineStage({
  id: "ig-normal-proposal",
  per: "repetition",
  options: z
    .strictObject({ use: z.literal("ig-normal"), ...tailOptions.shape })
    .describe("An inverse gamma for each positive parameter, a Dirichlet for a simplex, and one normal for the rest"),
  needs: ["posteriorDraws"],
  prefers: ["simplex"],
  run({ target: { dimension, bounds, simplex = [] }, draws: { points } }, tails) {
    const others = positions(dimension).filter((j) => !simplex.includes(j));
    const positive = others.filter((j) => bounds?.[j][0] === 0 && bounds[j][1] === Infinity);
    const rest = others.filter((j) => !positive.includes(j));
    const blocks = positive.map((j) => marginalAt(j, matchedInverseGamma(column(points, j))));
    if (rest.length > 0)
      blocks.push({ coordinates: rest, distribution: elliptical(Ellipsoid.fit(gatherColumns(points, rest)), tails) });
    if (simplex.length > 0) blocks.push({ coordinates: simplex, distribution: matchedDirichlet(points, simplex) });
    return independentBlocks(blocks);
  },
});

function matchedInverseGamma(values: Float64Array): InverseGamma {
  const shape = matchable(mean(values) ** 2 / variance(values)) + 2;
  return new InverseGamma(shape, mean(values) * (shape - 1));
}

/** Each probability's variance implies a total concentration, and these are averaged. */
function matchedDirichlet(points: Matrix, simplex: readonly number[]): Dirichlet {
  const leading = simplex.map((j) => column(points, j));
  const probabilities = [...leading, leading.reduce(subtract, new Float64Array(points.rows).fill(1))];
  const total = matchable(
    mean(probabilities.map((values) => (mean(values) * (1 - mean(values))) / variance(values) - 1)),
  );
  return new Dirichlet(Float64Array.from(probabilities, (values) => total * mean(values)));
}

function matchable(concentration: number): number {
  if (concentration > 0 && concentration < Infinity) return concentration;
  throw new Failure("singular", "The draws of a bounded parameter are too few, or too alike, to match their variance.");
}
