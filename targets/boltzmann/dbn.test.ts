import { expect, test } from "vitest";
import { targetOf } from "../../runner/experiments.fixture.ts";

const data = { inline: { a: [1], b: [0], c: [1], d: [1], e: [0], f: [0] } };
const bottom = { tiny: { visible: 6, hidden: 4 } };
const top = { tiny: { visible: 4, hidden: 3, phase: 1 } };
const turned = (hidden) => ({ train: { hidden, updates: 0 }, transposed: true });

test.each([
  ["a machine under its transpose", [bottom, turned(6)], -3.888616175960925, -3.888616175960925],
  ["two machines", [bottom, top], -4.159322047785083, -4.072483953726231],
  ["the same under the top one's transpose", [bottom, top, turned(4)], -4.159322047785083, -4.072483953726231],
])("the bound and the log probability of %s", async (_, layers, bound, logProbability) => {
  const truth = (await targetOf({ use: "dbn", data, layers })).truth();
  expect(truth.trainingBound.value).toBeCloseTo(bound, 12);
  expect(truth.trainingLogProbability.value).toBeCloseTo(logProbability, 12);
});

test("training the top machine raises the bound", async () => {
  const layers = [bottom, { train: { hidden: 6, updates: 200 }, transposed: true }];
  expect((await targetOf({ use: "dbn", data, layers })).truth().trainingBound.value).toBeGreaterThan(-3.8886);
});

test.each([
  [[bottom, bottom], "6 visible units, but is given 4"],
  [[bottom, turned(5)], "as many hidden units"],
  [[turned(6), top], "as many hidden units"],
])("layers that do not fit are refused: %j", async (layers, message) => {
  await expect(targetOf({ use: "dbn", data, layers })).rejects.toThrow(message);
});
