import { expect, test } from "vitest";
import { rowByRow } from "../../numerics/density.ts";
import { zeros } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { SEED } from "../../runner/experiments.fixture.ts";
import { CoordinateWalk } from "./coordinate-walk.ts";
import { gridProposal } from "./grid-proposal.ts";

const GRID = { centre: 0, scale: 1, nodes: 10, refinements: 60 };
const normal = (centre, deviation) => (x) => -0.5 * ((x - centre) / deviation) ** 2;
const scoreOf = (values, expected) =>
  (Math.abs(mean(values) - expected) * Math.sqrt(values.length)) / standardDeviation(values);

test("finds a spike that is far narrower than its first cells, and draws from the density that it states", () => {
  const [spike, rng] = [normal(3.7, 1e-5), new Random(`${SEED}`)];
  const proposal = gridProposal(
    rowByRow(([x]) => spike(x)),
    GRID,
  );
  const draws = Array.from({ length: 4000 }, () => proposal.draw(rng));
  const weights = draws.map((x) => Math.exp(spike(x) - proposal.logDensity(x)));
  expect(scoreOf(weights, 1e-5 * Math.sqrt(2 * Math.PI))).toBeLessThan(4.5);
  expect(standardDeviation(weights)).toBeLessThan(mean(weights));
});

test("where every node has no density, it is the Student distribution that lays the grid", () => {
  expect(
    gridProposal(
      rowByRow(() => -Infinity),
      GRID,
    ).logDensity(3),
  ).toBeCloseTo(-1.5 * Math.log(11), 12);
});

test("on a coarse grid, the chains keep a correlation, and a sweep's candidates weigh to Z", () => {
  const logDensity = ([x, y]) => normal(0, 1)(x) + normal(0.4 * x, 0.9)(y);
  const onGrid = (conditional) => {
    const fit = gridProposal(conditional, { ...GRID, nodes: 3, refinements: 1 });
    return () => fit;
  };
  const [walk, rng] = [new CoordinateWalk(rowByRow(logDensity), zeros(1000, 2), onGrid, 2), new Random(`${SEED}`)];
  for (let sweep = 0; sweep < 5; sweep++) walk.step(rng);
  const pairs = ({ free }) => Array.from({ length: free.rows }, (_, i) => free.values.subarray(2 * i, 2 * i + 2));
  expect(
    scoreOf(
      pairs(walk.walkers).map(([x, y]) => x * y),
      0.4,
    ),
  ).toBeLessThan(4.5);
  const weights = pairs(walk.candidates).map((point, i) => Math.exp(logDensity(point) - walk.logProposalDensities[i]));
  expect(scoreOf(weights, 2 * Math.PI * 0.9)).toBeLessThan(4.5);
});
