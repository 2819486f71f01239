import { expect, test } from "vitest";
import { targetOf } from "../../runner/experiments.fixture.ts";
import {
  CONSTANT,
  INDEPENDENT,
  THREE_ROWS,
  usps,
  uspsRows,
} from "../../targets/classification/classification.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { ep, epCorrected } from "./ep.ts";

async function both(entry) {
  const target = await targetOf(entry);
  return [ep, epCorrected].map((method) => runOn(method, { target }).logZ);
}

test("independent sites are exact, and need no correction", async () => {
  expect(await both(INDEPENDENT)).toEqual([expect.closeTo(-5 * Math.LN2, 12), expect.closeTo(-5 * Math.LN2, 12)]);
});

test("a singular covariance gives an independent implementation's value", async () => {
  expect((await both(CONSTANT))[0]).toBeCloseTo(-20.65233, 5);
});

test.each([CONSTANT, THREE_ROWS])("the correction removes most of the error in example %#", async (entry) => {
  const truth = entry.truth?.logZ.value ?? (await targetOf(entry)).truth().logZ.value;
  const [plain, corrected] = (await both(entry)).map((logZ) => Math.abs(logZ - truth));
  expect(corrected).toBeLessThan(plain / 2);
});

test.skipIf(!usps).each([
  [3, -4.6408, -4.6424, 4],
  [100, -32.847, -32.756, 3],
])("the first %i USPS rows give an independent implementation's values", async (rows, plain, corrected, digits) => {
  expect(await both(uspsRows(rows))).toEqual([expect.closeTo(plain, digits), expect.closeTo(corrected, digits)]);
});

test("a fit that has not settled is a failure", async () => {
  const target = await targetOf(THREE_ROWS);
  expect(() => runOn(ep, { target }, { mostIterations: 1 })).toThrow("had not settled");
});
