import type { Bounds } from "../numerics/bijection.ts";
import { evaluate, type LogDensity } from "../numerics/density.ts";
import { column, type Matrix, zeros } from "../numerics/linear-algebra/matrix.ts";
import { exponentials } from "../numerics/log-space.ts";
import { type Cdf, histogramCdf } from "../numerics/statistics/kolmogorov.ts";
import { maximum, minimum, sum } from "../numerics/statistics/moments.ts";

const CELLS = 240;

/** A log density this far below the highest holds no mass that matters. */
const NEGLIGIBLE = 30;

/** Narrows a box in the plane to the part that holds a density's mass. The point `inside` is never cut off. */
export function boxOfMass(logDensity: LogDensity, box: Bounds, inside?: ArrayLike<number>): Bounds {
  const points = midpoints(box);
  const logs = evaluate(logDensity, points);
  const floor = maximum(logs) - NEGLIGIBLE;
  const narrowed: Bounds = box.map(([low, high], j) => {
    const kept = [
      ...(inside ? [inside[j]] : []),
      ...new Set(column(points, j).filter((_, index) => logs[index] > floor)),
    ];
    const margin = (2 * (high - low)) / CELLS;
    return [minimum(kept) - margin, maximum(kept) + margin];
  });
  const hasShrunk = narrowed.some(([low, high], j) => high - low < (box[j][1] - box[j][0]) / 4);
  return hasShrunk ? boxOfMass(logDensity, narrowed, inside) : narrowed;
}

/** Of the first coordinate. */
export function marginalCdf(logDensity: LogDensity, box: Bounds): Cdf {
  const logs = evaluate(logDensity, midpoints(box));
  const masses = exponentials(logs, maximum(logs));
  const strips = Float64Array.from({ length: CELLS }, (_, i) => sum(masses.subarray(i * CELLS, (i + 1) * CELLS)));
  return histogramCdf(strips, ...box[0]);
}

function midpoints([[left, right], [bottom, top]]: Bounds): Matrix {
  const points = zeros(CELLS * CELLS, 2);
  for (let index = 0; index < points.rows; index++) {
    points.values[2 * index] = left + ((Math.floor(index / CELLS) + 0.5) * (right - left)) / CELLS;
    points.values[2 * index + 1] = bottom + (((index % CELLS) + 0.5) * (top - bottom)) / CELLS;
  }
  return points;
}
