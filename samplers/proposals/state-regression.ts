import { z } from "zod";
import { constrainedDistribution } from "../../numerics/distributions/constrained.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { cholesky, invertLower, solve } from "../../numerics/linear-algebra/cholesky.ts";
import {
  gatherColumns,
  gatherRows,
  identity,
  type Matrix,
  rowRange,
  scaled,
} from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed, scatter } from "../../numerics/linear-algebra/product.ts";
import { positions, spans } from "../../numerics/spans.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import type { LatentStates } from "../../targets/latent-states.ts";
import { bijectionFor, coordinatesOption } from "../coordinates.ts";
import { freeDraws } from "../draws.ts";
import { fittedDraws, splitNeeds, splitOption } from "../split.ts";
import { defineStage } from "../stage.ts";
import { elliptical, tailOptions } from "./elliptical.ts";

/** He (2024, section 2.1), after Chan (2023). It fits far fewer numbers than a full covariance has. */
export const stateRegressionProposal = defineStage({
  id: "state-regression-proposal",
  per: "repetition",
  options: z
    .strictObject({
      use: z.literal("state-regression"),
      split: splitOption.default(true),
      ...tailOptions.shape,
      coordinates: coordinatesOption,
    })
    .describe("A normal for the parameters, and for each state its regression on them and on the state before"),
  needs: ["latentStates"],
  needsFor: splitNeeds,
  run(context, options) {
    const bijection = bijectionFor(context.target, options.coordinates);
    const { points } = freeDraws(fittedDraws(context, options.split), bijection);
    const centre = columnMeans(points);
    const covariance = scaled(scatter(points, centre), 1 / (points.rows - 1));
    const factor = invertLower(whiteningOf(covariance, context.target.latentStates));
    const shape = new Ellipsoid(centre, productTransposed(factor, factor), factor);
    return constrainedDistribution(elliptical(shape, options), bijection);
  },
});

/** The lower triangular map from a centred point to its standardised residuals. */
function whiteningOf(covariance: Matrix, { parameters, width }: LatentStates): Matrix {
  const size = covariance.rows;
  const map = identity(size);
  for (let state = parameters; state < size; state++) {
    const regressors = [...positions(parameters), ...(state - width >= parameters ? [state - width] : [])];
    const rows = gatherRows(covariance, regressors);
    const factor = cholesky(gatherColumns(rows, regressors), "covariance of a state's regressors");
    const coefficients = solve(factor, gatherColumns(rows, [state]).values);
    for (const [at, column] of regressors.entries()) map.values[state * size + column] = -coefficients[at];
  }
  const times = spans(size - parameters, width).map(([start, end]) => [parameters + start, parameters + end]);
  for (const [start, end] of [[0, parameters], ...times]) {
    const residuals = rowRange(map, start, end);
    const spread = productTransposed(product(residuals, covariance), residuals);
    product(invertLower(cholesky(spread, "covariance of a state's residuals")), residuals, residuals);
  }
  return map;
}
