import { Failure } from "../../errors/failure.ts";
import { evaluate } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { column, diagonalOf, fromColumns, type Matrix, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { add, subtract } from "../../numerics/linear-algebra/vector.ts";
import { minimum } from "../../numerics/statistics/moments.ts";
import type { Draws } from "../../samplers/draws.ts";
import { columnMedians, robustVariances } from "../../samplers/location-scale/medians.ts";
import { positive } from "../../targets/definition.ts";
import { type Factor, logMean } from "../log-mean.ts";

export const bandwidthOption = positive.default(1).describe("The kernel's width, as a multiple of Silverman's rule");

/** As a share of the points' covariance. */
export function silvermanSquaredWidth({ rows, columns }: Matrix): number {
  return (4 / ((columns + 2) * rows)) ** (2 / (columns + 4));
}

/** Fewer draws than this near the point make both the estimate and its error meaningless. */
const FEWEST_NEAR = 5;

/**
 * The log marginal density of some columns of the draws at a point, by a normal kernel with their covariance's shape.
 * The estimate is contracted to undo the variance that the kernel adds (Jones 1991), so it is unbiased for a normal.
 */
export function logKernelDensity(
  draws: Pick<Draws, "points" | "chains">,
  columns: readonly number[],
  at: Float64Array,
  bandwidth: number,
): Factor {
  const points = fromColumns(columns.map((j) => column(draws.points, j)));
  const { centre, scale, dimension } = Ellipsoid.fit(points);
  // Heavy tails inflate a variance, and would smooth the peak away.
  const robust = robustVariances(points, columnMedians(points));
  const narrowing = Math.min(1, minimum(diagonalOf(scale).map((variance, j) => robust[j] / variance)));
  const squaredWidth = bandwidth ** 2 * narrowing * silvermanSquaredWidth(points);
  const stretch = Math.sqrt(1 + squaredWidth);
  const kernel = Gaussian.of(add(centre, subtract(at, centre), stretch), scaled(scale, squaredWidth));
  const { value, stdError } = logMean(evaluate(kernel.logDensity, points), draws);
  if (!(value + Math.log(points.rows) - kernel.logPeak > Math.log(FEWEST_NEAR)))
    throw new Failure("not-finite", "Too few draws lie near the point for a kernel estimate of the density there.");
  return { value: value + dimension * Math.log(stretch), stdError };
}
