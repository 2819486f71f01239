import { expect, test } from "vitest";
import { targetOf } from "../../runner/experiments.fixture.ts";

const networksOf = async (data, options) =>
  (await targetOf({ use: "mlp-regression", data, ...options })).regressionNetworks;
const inline = { y: [1, 2, 4, 8, 16, 32] };

test("lags look back from each row, and the rows that they use up count as training rows", async () => {
  const { training, test: rest } = await networksOf({ inline, lags: [1, 2], training: { rows: 5 } });
  expect([training.response, ...training.inputs].map((column) => [...column])).toEqual([
    [4, 8, 16],
    [2, 4, 8],
    [1, 2, 4],
  ]);
  expect([rest.response, ...rest.inputs].map((column) => column[0])).toEqual([32, 16, 8]);
});

test("the test rows are scaled by the training rows, after the log", async () => {
  const data = { inline: { x: [1, 2, 3, 7], y: [0, 2, 4, 32] }, logAbove: 1, training: { rows: 3 } };
  const { test: rest } = await networksOf(data, { standardise: true });
  expect(rest.inputs[0][0]).toBeCloseTo(5, 12);
  expect(rest.response[0]).toBeCloseTo(4, 12);
});

test("a shuffled training set has all three species, and three outputs", async () => {
  const data = { file: "iris.csv", response: "species", training: { rows: 90, shuffle: 1 } };
  const { observations, dimension } = await targetOf({ use: "mlp-classification", data, units: [1, 2] });
  expect([observations.length, new Set(observations).size, dimension]).toEqual([90, 3, 19]);
});

test.each([
  [{ use: "mlp-regression", data: { inline, lags: [6] } }, "no row"],
  [{ use: "mlp-regression", data: { inline, lags: [1], training: { rows: 7 } } }, "only 6 rows"],
  [{ use: "mlp-regression", data: { inline, lags: [1], training: { rows: 4, shuffle: 1 } } }, "in order"],
  [{ use: "mlp-classification", data: { inline: { ...inline, x: inline.y } } }, "not classes"],
  [{ use: "finite-states", masses: [[1], [2]], proposal: [[1, 1]] }, "2 rows"],
])("bad input %# is refused", async (entry, message) => {
  await expect(targetOf(entry)).rejects.toThrow(message);
});
