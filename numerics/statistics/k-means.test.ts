import { expect, test } from "vitest";
import { SEED } from "../../runner/experiments.fixture.ts";
import { clusterOf, subdivide } from "../distributions/clusters.ts";
import { fromRows, row } from "../linear-algebra/matrix.ts";
import { Random } from "../random/random.ts";
import { kMeans } from "./k-means.ts";

const rng = new Random(`${SEED}`);
const cloud = (size, ...centre) => Array.from({ length: size }, () => centre.map((at) => at + rng.normal()));
const ascending = (numbers) => numbers.sort((left, right) => left - right);

test("distant groups are found, each with its mean as its centre", () => {
  const points = fromRows([
    [0, 0],
    [1e4, 1],
    [0, 2],
    [-1e4, 5],
    [1e4, 3],
    [3, 1],
  ]);
  const { centres, members } = kMeans(points, 3, rng);
  const found = members.map((rows, k) => `${rows} at ${row(centres, k)}`).sort();
  expect(found).toEqual(["0,2,5 at 1,1", "1,4 at 10000,2", "3 at -10000,5"]);
});

test("at convergence every point is nearest its own centre", () => {
  const points = fromRows(cloud(200, 0, 0));
  const { centres, members } = kMeans(points, 7, rng);
  for (const [k, rows] of members.entries()) {
    for (const [x, y] of rows.map((index) => row(points, index))) {
      const gaps = members.map((_, other) => Math.hypot(x - row(centres, other)[0], y - row(centres, other)[1]));
      expect(gaps[k]).toBe(Math.min(...gaps));
    }
  }
});

test("there are no more clusters than distinct points", () => {
  expect(kMeans(fromRows([[1], [2], [1], [1]]), 4, rng).members).toHaveLength(2);
});

test("subdivision parts distant groups whatever their units, and leaves one normal whole", () => {
  const sizes = (rows) => ascending(subdivide(clusterOf(fromRows(rows)), rng).map(({ points }) => points.rows));
  const groups = [...cloud(100, 0, 0, 0), ...cloud(200, 50, 50, 0)];
  expect(sizes(groups.map(([x, y, z]) => [x, y, 1e6 * z]))).toEqual([100, 200]);
  expect(sizes(cloud(300, 0, 0, 0))).toEqual([300]);
});
