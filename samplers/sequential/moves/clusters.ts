import { type Cluster, clusterOf, logHeight, penalisedFit } from "../../../numerics/distributions/clusters.ts";
import { gatherRows, type Matrix } from "../../../numerics/linear-algebra/matrix.ts";
import { positions } from "../../../numerics/spans.ts";
import { columnMeans } from "../../../numerics/statistics/column-means.ts";
import { sum } from "../../../numerics/statistics/moments.ts";

const REFINEMENTS = 3;

/** The points for each dimension, plus one, that a cluster must hold. Many of them are copies of one another. */
const LEAST_POINTS = 4;

/** The gain in log likelihood that a cluster must bring, for each of its parameters. */
const PENALTY = 2;

/**
 * Normal clusters that follow modes, bends and funnels. The points are halved `depth` times, and a cut is kept if it
 * or the cuts below it pay for themselves, since the first cut through a grid of modes gains nothing. The greedy
 * `subdivide` would stop at that cut.
 */
export function clustersOf(whole: Cluster, depth: number): Cluster[] {
  const halves = depth > 0 ? bisected(whole.points) : undefined;
  const parts = halves?.flatMap((half) => clustersOf(half, depth - 1));
  const fit = (cluster: Cluster): number => penalisedFit(cluster, PENALTY);
  return parts && sum(parts.map(fit)) > fit(whole) ? parts : [whole];
}

/** Undefined if the points are too few, or lie in a plane. */
export function sizeableCluster(points: Matrix, leastPoints = LEAST_POINTS): Cluster | undefined {
  return points.rows < leastPoints * (points.columns + 1) ? undefined : clusterOf(points, 0, points.rows);
}

/** Classification EM (Celeux and Govaert 1992), from the best cut across one coordinate. */
function bisected(points: Matrix): Cluster[] | undefined {
  const split = (isFirst: (index: number) => boolean): Cluster[] | undefined => {
    const sides: number[][] = [[], []];
    for (let index = 0; index < points.rows; index++) sides[isFirst(index) ? 0 : 1].push(index);
    const [first, second] = sides.map((side) => sizeableCluster(gatherRows(points, side)));
    return first && second && [first, second];
  };
  let halves = split(bestCut(points));
  for (let round = 0; halves && round < REFINEMENTS; round++) {
    const [first, second] = halves.map(({ shape }) => shape.squaredRadii(points));
    const margin = 2 * (logHeight(halves[0]) - logHeight(halves[1]));
    const refined = split((index) => first[index] - second[index] < margin);
    if (!refined) break;
    halves = refined;
  }
  return halves;
}

/** At the mean of the coordinate whose variance that cut explains most of. */
function bestCut(points: Matrix): (index: number) => boolean {
  const { rows, columns, values } = points;
  const centre = columnMeans(points);
  const explained = positions(columns).map((j) => {
    let [above, excess, squares] = [0, 0, 0];
    for (let at = j; at < values.length; at += columns) {
      const deviation = values[at] - centre[j];
      squares += deviation * deviation;
      if (deviation <= 0) continue;
      above++;
      excess += deviation;
    }
    return excess ** 2 / (above * (rows - above) * squares);
  });
  const best = explained.indexOf(Math.max(...explained));
  return (index) => values[index * columns + best] > centre[best];
}
