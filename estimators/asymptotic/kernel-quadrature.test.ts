import { expect, test } from "vitest";
import { measuresOf, seriesOf } from "../../runner/experiments.fixture.ts";

const errorOf = async (target, options) =>
  (await measuresOf({ target, repetitions: 1, estimators: [{ use: "kernel-quadrature", ...options }] }))[0].bias.value;

test("one kernel in the shape of the density is exact", async () => {
  expect(await errorOf({ use: "gaussian", logZ: 2 }, { nodes: [[0]] })).toBeCloseTo(0, 8);
});

test.each(["normal", "triangle", "box"])("%s kernels integrate a skewed density", async (kernel) => {
  expect(await errorOf({ use: "corner-peak", dimension: 1, width: 0.3 }, { kernel, nodes: 150 })).toBeCloseTo(0, 5);
});

test("a negative integral keeps its sign", async () => {
  // Wide kernels fit a narrow peak by a second difference, and away from the nodes the outer two prevail.
  const estimators = [{ use: "kernel-quadrature", nodes: [[-3], [0], [3]], relativeWidth: 10 }];
  const [{ quantities }] = await seriesOf({ target: "gaussian", repetitions: 1, estimators });
  expect(quantities.get("logZ").sign[0]).toBe(-1);
});

test("a grid with under three nodes a side is refused before anything runs", async () => {
  const inDimension = (dimension, options) => errorOf({ use: "gaussian", dimension }, options);
  await expect(inDimension(3, { nodes: 26 })).rejects.toThrow(/needs 3\^3 nodes. Give at least 27/);
  await expect(inDimension(8)).rejects.toThrow(/needs 3\^8 nodes. At most 2500/);
  expect(await inDimension(8, { nodes: [new Array(8).fill(0)] })).toBeCloseTo(0, 6);
});
