import { tryCholesky } from "../linear-algebra/cholesky.ts";
import { diagonalOf, fromRows, gatherRows, identity, type Matrix, plus, scaled } from "../linear-algebra/matrix.ts";
import { scatter } from "../linear-algebra/product.ts";
import type { Random } from "../random/random.ts";
import { columnMeans } from "../statistics/column-means.ts";
import { kMeans } from "../statistics/k-means.ts";
import { sum } from "../statistics/moments.ts";
import type { Distribution } from "./distribution.ts";
import { Ellipsoid } from "./ellipsoid.ts";
import { Gaussian } from "./gaussian.ts";
import { GaussianMixture } from "./gaussian-mixture.ts";

/** Some points, with their mean and covariance. */
export interface Cluster {
  readonly points: Matrix;
  readonly shape: Ellipsoid;
}

/** `ridge` is added to every variance. Undefined if the covariance is singular even so. */
export function clusterOf(points: Matrix, ridge = 0, divisor = Math.max(1, points.rows - 1)): Cluster | undefined {
  if (ridge === 0 && points.rows <= points.columns) return undefined;
  const centre = columnMeans(points);
  const covariance = scaled(scatter(points, centre), 1 / divisor);
  const scale = plus(covariance, identity(points.columns), ridge);
  const factor = tryCholesky(scale);
  return factor && { points, shape: new Ellipsoid(centre, scale, factor) };
}

/** One normal for each cluster, by default weighted by its share of the points. */
export function mixtureOf(
  clusters: readonly Cluster[],
  weights = Float64Array.from(clusters, ({ points }) => points.rows),
): Distribution {
  const shapes = clusters.map(({ shape }) => shape);
  if (shapes.length === 1) return new Gaussian(shapes[0]);
  return new GaussianMixture(fromRows(shapes.map(({ centre }) => centre)), shapes, weights);
}

/** The log of a cluster's size times its normal's peak, up to a constant. */
export function logHeight({ points, shape }: Cluster): number {
  return Math.log(points.rows) - shape.logDeterminant / 2;
}

/**
 * The log likelihood of the points under their weighted normal, less `penalty` for each of its parameters, and less terms
 * that are the same for any partition. A cut pays if it raises the sum of this over the clusters.
 */
export function penalisedFit(cluster: Cluster, penalty: number): number {
  const { rows, columns } = cluster.points;
  return rows * logHeight(cluster) - (penalty * (columns + 1) * (columns + 2)) / 2;
}

/** Separated groups are found in a few of Lloyd's iterations. More would only turn a cut through one group. */
const ITERATIONS = 5;

/** Cuts a cluster in two, and its parts again, for as long as Schwarz's criterion prefers two normals to one. */
export function subdivide(cluster: Cluster, rng: Random): Cluster[] {
  const { rows, columns } = cluster.points;
  const fewest = 2 * (columns + 1);
  if (rows < 2 * fewest) return [cluster];
  const { members } = kMeans(standardised(cluster), 2, rng, ITERATIONS);
  const parts = members.flatMap((own) => (own.length >= fewest && clusterOf(gatherRows(cluster.points, own))) || []);
  const fit = (each: Cluster): number => penalisedFit(each, Math.log(rows) / 2);
  const gain = sum(parts.map(fit)) - fit(cluster);
  return parts.length === 2 && gain > 0 ? parts.flatMap((part) => subdivide(part, rng)) : [cluster];
}

/** In units of each coordinate's deviation, so that the cut does not depend on the units of the parameters. */
function standardised({ points: { rows, columns, values }, shape }: Cluster): Matrix {
  const factors = diagonalOf(shape.scale).map((variance) => variance ** -0.5);
  const result = new Float64Array(values.length);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, at++) result[at] = values[at] * factors[j];
  }
  return { rows, columns, values: result };
}
