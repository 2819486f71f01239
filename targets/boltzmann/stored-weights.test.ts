import { expect, test } from "vitest";
import { parseTable } from "../../inputs/table.ts";
import { storedParameters } from "./stored-weights.ts";

// The three bytes of q8VE are ABC and 544 in hexadecimal, which are 2048 + 700 and 2048 - 700.
const read = (hidden) =>
  storedParameters(parseTable(`layer,index,bias,weights\nvisible,0,0.5,q8VE\n${hidden}`, "w.csv"));

test("a table of units gives a machine", () => {
  const { weights, visibleBias, hiddenBias } = read("hidden,0,2,\nhidden,1,3,");
  expect([...weights.values, ...visibleBias, ...hiddenBias]).toEqual([1, -1, 0.5, 2, 3]);
});

test("units that are out of order are refused", () => {
  expect(() => read("hidden,1,3,\nhidden,0,2,")).toThrow("Row 3 has the index 0, after 1");
});
