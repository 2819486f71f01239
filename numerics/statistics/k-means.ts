import { gatherRows, type Matrix } from "../linear-algebra/matrix.ts";
import type { Random } from "../random/random.ts";
import { pick } from "../random/resampling.ts";
import { sum } from "./moments.ts";

export interface Clustering {
  /** The mean of each cluster, one a row. */
  readonly centres: Matrix;
  /** The rows of each cluster's points, ascending. No cluster is empty. */
  readonly members: readonly (readonly number[])[];
}

/**
 * Lloyd's iterations from k-means++ seeds (Arthur and Vassilvitskii 2007), until no point changes cluster. There are
 * fewer than `count` clusters if there are fewer distinct points, or if one is left empty.
 */
export function kMeans(points: Matrix, count: number, rng: Random, iterations = 100): Clustering {
  const centres = seeds(points, count, rng);
  const labels = new Int32Array(points.rows).fill(-1);
  for (let iteration = 0; iteration < iterations && assign(points, centres, labels) > 0; iteration++) {
    recentre(points, labels, centres);
  }
  const groups = Array.from({ length: centres.rows }, (): number[] => []);
  for (let index = 0; index < labels.length; index++) groups[labels[index]].push(index);
  const occupied = [...groups.keys()].filter((k) => groups[k].length > 0);
  return { centres: gatherRows(centres, occupied), members: occupied.map((k) => groups[k]) };
}

/** Each is a point, chosen in proportion to its squared distance from the nearest seed so far. */
function seeds(points: Matrix, count: number, rng: Random): Matrix {
  const { columns, values } = points;
  const chosen = [rng.integer(points.rows)];
  const nearest = new Float64Array(points.rows).fill(Infinity);
  while (chosen.length < count) {
    const latest = chosen[chosen.length - 1];
    for (let i = 0; i < points.rows; i++)
      nearest[i] = Math.min(nearest[i], squaredGap(values, i, values, latest, columns));
    if (sum(nearest) === 0) break;
    chosen.push(pick(nearest, rng));
  }
  return gatherRows(points, chosen);
}

/** Gives every point its nearest centre, and counts those that changed. */
function assign(
  { rows, columns, values }: Matrix,
  { rows: count, values: centres }: Matrix,
  labels: Int32Array,
): number {
  let changed = 0;
  for (let index = 0; index < rows; index++) {
    let best = 0;
    for (let k = 0, least = Infinity; k < count; k++) {
      const gap = squaredGap(values, index, centres, k, columns);
      if (gap >= least) continue;
      best = k;
      least = gap;
    }
    if (labels[index] !== best) changed++;
    labels[index] = best;
  }
  return changed;
}

/** An empty cluster keeps its centre. */
function recentre(
  { rows, columns, values }: Matrix,
  labels: Int32Array,
  { rows: count, values: centres }: Matrix,
): void {
  const sizes = new Int32Array(count);
  for (let index = 0, at = 0; index < rows; index++) {
    const weight = 1 / ++sizes[labels[index]];
    for (let to = labels[index] * columns, end = to + columns; to < end; to++) {
      centres[to] += weight * (values[at++] - centres[to]);
    }
  }
}

function squaredGap(
  left: Float64Array,
  leftRow: number,
  right: Float64Array,
  rightRow: number,
  columns: number,
): number {
  let total = 0;
  for (let from = leftRow * columns, to = rightRow * columns, end = to + columns; to < end; ) {
    const gap = left[from++] - right[to++];
    total += gap * gap;
  }
  return total;
}
