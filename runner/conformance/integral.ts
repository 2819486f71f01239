import { Failure } from "../../errors/failure.ts";
import { type Bijection, freeDensity, freePoints } from "../../numerics/bijection.ts";
import type { LogDensity } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { logGridIntegral } from "../../numerics/grid-integral.ts";
import { gatherRows, type Matrix, rowRange } from "../../numerics/linear-algebra/matrix.ts";
import { quantileOfSorted, sorted } from "../../numerics/statistics/quantiles.ts";

/**
 * The log integral of a density of one or two dimensions. Its error is judged by the change from coarser grids:
 * several, as one may agree by chance where the density jumps.
 */
export function logIntegral(
  logDensity: LogDensity,
  bijection: Bijection | undefined,
  draws: Matrix,
): { value: number; error: number } {
  const shape = shapeOfBulk(freePoints(draws, bijection));
  const nodes = shape.dimension === 1 ? 20_001 : 641;
  const [value, ...coarse] = [1, 0.6, 0.47, 0.37].map((share) =>
    logGridIntegral(freeDensity(tolerant(logDensity), bijection), shape, Math.round(share * nodes)),
  );
  return { value, error: Math.max(...coarse.map((each) => Math.abs(value - each))) };
}

/** Under heavy tails, the farthest few draws would stretch the grid until it stepped over the peak. */
function shapeOfBulk(points: Matrix): Ellipsoid {
  const radii = Ellipsoid.fit(points).squaredRadii(points);
  const farthest = quantileOfSorted(sorted(radii), 0.995);
  const bulk = [...radii.keys()].filter((index) => radii[index] <= farthest);
  return Ellipsoid.fit(gatherRows(points, bulk));
}

/** A module's density throws where it overflows, and the far reaches of a grid must be allowed that. */
function tolerant(logDensity: LogDensity): LogDensity {
  return function attempt(points, out) {
    try {
      logDensity(points, out);
    } catch (error) {
      if (!(error instanceof Failure && error.kind === "not-finite")) throw error;
      if (points.rows === 1) out.fill(Number.NaN);
      else for (let i = 0; i < points.rows; i++) attempt(rowRange(points, i, i + 1), out.subarray(i, i + 1));
    }
  };
}
