import { expect, test } from "vitest";
import { brownPassages } from "./brown.ts";

test("the Brown corpus gives whole passages over one vocabulary, with about a tenth held out", () => {
  const { vocabulary, training, test: heldOut } = brownPassages(100);
  const passages = [...training, ...heldOut];
  expect(passages.every((words) => words.length === 100 && words.every((word) => word < vocabulary))).toBe(true);
  // A million words, of which about half are stop words.
  expect(passages.length).toBeGreaterThan(3000);
  expect(passages.length).toBeLessThan(7000);
  expect(heldOut.length / passages.length).toBeCloseTo(0.1, 1);
  // Its first words are "Fulton County Grand Jury said Friday", and the order is kept.
  expect([...heldOut[0].subarray(0, 4)]).toEqual([0, 1, 2, 3]);
});
