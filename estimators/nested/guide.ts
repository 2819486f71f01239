import { clusterOf, mixtureOf, subdivide } from "../../numerics/distributions/clusters.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";

/** What some live particles tell others about the region that they all lie in. */
export interface Guide {
  /** Normals fitted to their clusters. Absent if they are too few for a covariance. */
  readonly mixture: Distribution | undefined;
  /** Differences between two particles of one cluster, one a row, each shortened by a random factor. */
  readonly differences: Matrix;
}

const DIFFERENCES = 256;
/** Steps of many lengths suit a region that is wide in one place and narrow in another. */
const RANGE_OF_LENGTHS = 8;

/** It takes two points at least. */
export function guideFrom(points: Matrix, rng: Random): Guide {
  const whole = clusterOf(points);
  const clusters = whole && subdivide(whole, rng);
  const groups = clusters?.map((cluster) => cluster.points) ?? [points];
  const { columns } = points;
  const differences = zeros(Math.max(DIFFERENCES, 4 * columns), columns);
  for (let index = 0, at = 0; index < differences.rows; index++) {
    const { rows, values } = groups[index % groups.length];
    const from = rng.integer(rows);
    const to = (from + 1 + rng.integer(rows - 1)) % rows;
    const factor = Math.exp(-Math.log(RANGE_OF_LENGTHS) * rng.uniform());
    for (let j = 0; j < columns; j++) {
      differences.values[at++] = factor * (values[to * columns + j] - values[from * columns + j]);
    }
  }
  return { mixture: clusters && mixtureOf(clusters), differences };
}
