import { expect, test } from "vitest";
import { targetOf } from "../../runner/experiments.fixture.ts";

async function resize(pixels, option) {
  const inline = Object.fromEntries([...pixels.replaceAll(" ", "")].map((bit, at) => [`p${at}`, [Number(bit)]]));
  const target = await targetOf({ use: "rbm", data: { inline, resize: option }, machine: { train: { hidden: 1 } } });
  return target.binaryData.training.values.join("");
}

test.each([
  ["crops the margin", "1111 1011 1111", { from: [3, 4], margin: 1, to: [1, 2] }, "01"],
  ["sets a pixel that is half covered", "1010 0010", { from: [2, 4], to: [1, 2] }, "01"],
  ["shares a pixel by its area", "010 101", { from: [2, 3], to: [2, 2] }, "0011"],
  ["repeats pixels to enlarge", "10 01", { from: [2, 2], to: [4, 2] }, "10100101"],
])("resizing %s", async (_, pixels, option, expected) => {
  expect(await resize(pixels, option)).toBe(expected);
});

test.each([
  [{ from: [2, 3], to: [1, 1] }, "not 2 by 3"],
  [{ from: [2, 2], margin: 1, to: [1, 1] }, "leaves no pixels"],
])("resizing refuses %j", async (option, message) => {
  await expect(resize("10 01", option)).rejects.toThrow(message);
});
