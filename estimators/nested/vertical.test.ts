import { expect, test } from "vitest";
import { targetOf } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { verticalImportance } from "./vertical.ts";

const target = await targetOf({ use: "corner-peak", dimension: 1, width: 0.1 });

test("any step function of the likelihood gives the evidence", () => {
  const weightFunction = [
    [-1, 2],
    [-4, 1],
  ];
  const { logZ } = runOn(verticalImportance, { target }, { weightFunction, evaluations: 20_000 });
  expect(Math.abs(logZ.value - Math.log(0.1 * (1 - Math.exp(-10))))).toBeLessThan(4.5 * logZ.stdError);
  expect(logZ.stdError).toBeLessThan(0.1);
});

test("chains that stay on one level are a failure", () => {
  expect(() => runOn(verticalImportance, { target }, { weightFunction: [[-5, 100]] })).toThrow("seldom pass");
});
