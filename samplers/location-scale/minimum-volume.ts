import { Failure } from "../../errors/failure.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { gatherRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import type { Random } from "../../numerics/random/random.ts";
import { spacedIndices } from "../../numerics/spans.ts";
import { chiSquareQuantile } from "../../numerics/special-functions.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { selectMedian } from "../../numerics/statistics/selection.ts";

const TRIALS = 300;
/** The search runs on a thinned sample of this many points a dimension. */
const SEARCHED = 500;
const KEPT_MASS = 0.975;

/**
 * The covariance of the points that the minimum volume ellipsoid does not mark as outliers (Rousseeuw and van Zomeren
 * 1990). As there, nothing makes up for the trimming, so on a normal sample it is a little too small.
 */
export function minimumVolumeCovariance(points: Matrix, rng: Random): Matrix {
  const { rows, columns: dimension } = points;
  const thinned = spacedIndices(rows, Math.min(rows, SEARCHED * dimension));
  const { shape, squaredRadius } = smallestHalf(gatherRows(points, thinned), rng);
  const limit = (squaredRadius * chiSquareQuantile(KEPT_MASS, dimension)) / chiSquareQuantile(0.5, dimension);
  const radii = shape.squaredRadii(points);
  const kept = Array.from(radii.keys()).filter((index) => radii[index] <= limit);
  return Ellipsoid.fit(gatherRows(points, kept)).scale;
}

/** Each trial takes its shape from the corners of a random simplex, and grows until it holds half of the points. */
function smallestHalf(points: Matrix, rng: Random): { shape: Ellipsoid; squaredRadius: number } {
  const radii = new Float64Array(points.rows);
  let best: { shape: Ellipsoid; squaredRadius: number; logVolume: number } | undefined;
  for (let trial = 0; trial < TRIALS; trial++) {
    const chosen = Array.from({ length: points.columns + 1 }, () => rng.integer(points.rows));
    const corners = gatherRows(points, chosen);
    const centre = columnMeans(corners);
    const spread = scatter(corners, centre);
    if (!tryCholesky(spread)) continue;
    const shape = new Ellipsoid(centre, spread);
    const squaredRadius = selectMedian(shape.squaredRadii(points, radii));
    const logVolume = shape.logVolume(squaredRadius);
    if (!best || logVolume < best.logVolume) best = { shape, squaredRadius, logVolume };
  }
  if (!best) throw new Failure("singular", `None of ${TRIALS} subsets of the draws spanned an ellipsoid.`);
  return best;
}
