import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { evaluateAt } from "../../numerics/density.ts";
import { row } from "../../numerics/linear-algebra/matrix.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import type { DrawsWithLikelihood } from "../../samplers/draws.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { logProduct } from "../log-mean.ts";
import { EVALUATIONS_A_DRAW, logOrdinates } from "./reduced-runs.ts";

const pointOption = z
  .enum(["best-draw", "mean", "best-likelihood"])
  .default("best-draw")
  .describe("The draw of highest density, the mean of the draws, or the draw of highest likelihood");

/** Z is prior × likelihood over the posterior density, at any one point. */
export const chib = defineEstimator({
  id: "chib",
  summary: "Bayes' rule at one point, with the posterior density there averaged over Gibbs runs, block by block",
  citation: "Chib (1995), Journal of the American Statistical Association 90",
  options: z.strictObject({
    at: pointOption,
    draws: count.optional().describe("The draws of all its runs together; by default the sampler's for each run"),
    reverse: z.boolean().default(false).describe("Factor the density from the last block of a sweep to the first"),
  }),
  needs: ["posteriorDraws", "logDensity", "gibbs"],
  needsFor: ({ at }) => (at === "best-likelihood" ? (["posteriorLikelihoods"] as const) : []),
  example: { target: { use: "random-intercept", data: { simulate: { rows: 14, groups: 4, mean: 1 } } } },
  // The sampler only has to find a good point.
  budget: (evaluations) => ({
    sampling: Math.ceil(evaluations / 5),
    options: { draws: Math.ceil((0.8 * evaluations) / EVALUATIONS_A_DRAW) },
  }),
  run(context, options) {
    const point = pointOf(context.draws, options.at);
    const height = evaluateAt(context.target.logDensity, point);
    if (!Number.isFinite(height)) throw new Failure("not-finite", `The log density at the point is ${height}.`);
    const ordinate = logProduct(...logOrdinates(context, point, options));
    if (ordinate.value === -Infinity) throw new Failure("not-finite", "No Gibbs draw gave the point any density.");
    return { logZ: { value: height - ordinate.value, stdError: ordinate.stdError } };
  },
});

function pointOf(draws: DrawsWithLikelihood, choice: z.output<typeof pointOption>): Float64Array {
  if (choice === "mean") return columnMeans(draws.points);
  const heights = choice === "best-draw" ? draws.logDensity : draws.logLikelihood;
  return row(draws.points, heights.indexOf(maximum(heights)));
}
