import { expect, test } from "vitest";
import { column, fromRows } from "../../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../../numerics/random/random.ts";
import { kolmogorovDistance } from "../../../numerics/statistics/kolmogorov.ts";
import { SEED, targetOf } from "../../../runner/experiments.fixture.ts";
import { Cloud } from "../cloud.ts";
import { ParticleWeights } from "../particle-weights.ts";
import { likelihoodPath } from "../path.ts";
import { adaptiveMove } from "./adaptive.ts";
import { clustersOf, sizeableCluster } from "./clusters.ts";
import { TailWarp } from "./tail-warp.ts";

test("a kernel fitted to the wrong, two-humped particles still keeps a Cauchy density invariant", async () => {
  const rng = new Random(`${SEED}`);
  const target = await targetOf({ use: "heavy-tails" });
  const cloudOf = (points) => new Cloud(likelihoodPath(target).legs[0], undefined, points);
  const wrong = target.samplePrior(rng, 300);
  wrong.values.set(wrong.values.map((x, at) => (at % 2 ? x / 3 : 4 * Math.sign(x) + rng.normal())));
  const kernel = adaptiveMove({ depth: 3 }, 2).kernelFor(cloudOf(wrong), new ParticleWeights(300), rng);
  const [cloud, weights] = [cloudOf(target.samplePrior(rng, 4000)), new ParticleWeights(4000)];
  for (let sweep = 0; sweep < 4; sweep++) expect(kernel.sweep(cloud, weights, rng)).toBeGreaterThan(0.1);
  for (const j of [0, 1]) {
    const distance = kolmogorovDistance(
      column(cloud.current.points, j),
      weights.shares,
      (x) => 0.5 + Math.atan(x) / Math.PI,
    );
    // Exceeded once in ten thousand.
    expect(distance * Math.sqrt(4000)).toBeLessThan(2.23);
  }
});

test("the warp has the inverse and the slope that it says, within its knots and beyond", () => {
  const rng = new Random(`${SEED}`);
  const warp = new TailWarp(fromRows(Array.from({ length: 300 }, () => [rng.normal() / rng.normal()])));
  for (const x of [-1e6, -3, 0.1, 2, 1e5]) {
    const step = 1e-7 * Math.abs(x);
    const { images, logJacobians } = warp.apply(fromRows([[x], [x + step]]));
    expect(logJacobians[0]).toBeCloseTo(Math.log((images.values[1] - images.values[0]) / step), 4);
    expect(images.values[0]).not.toBe(x);
    warp.undo(images);
    expect(images.values[0] / x).toBeCloseTo(1, 10);
  }
});

test.each([1, 4])("%i modes make as many clusters", (modes) => {
  const rng = new Random(`${SEED}`);
  const centre = (index) => [20 * (index % 2), 20 * (index >> 1)];
  const points = Array.from({ length: 600 }, (_, index) => centre(index % modes).map((x) => x + rng.normal()));
  expect(clustersOf(sizeableCluster(fromRows(points)), 3)).toHaveLength(modes);
});
