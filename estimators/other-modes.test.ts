import { expect, test } from "vitest";
import { seriesOf } from "../runner/experiments.fixture.ts";

test("methods that rest on one mode give the mass in the others that their search met", async () => {
  const proposal = { use: "laplace", starts: 40 };
  const estimators = [
    { use: "laplace", starts: 40 },
    { use: "importance", proposal, draws: 100 },
    { use: "multiple-try", proposal, draws: 100 },
  ];
  // Each mode's mass is its weight times the density of its centre, of length √18, under the prior widened by the mode.
  const mass = (weight, width) => (weight * Math.exp(-9 / (16 + width ** 2))) / (16 + width ** 2);
  const share = mass(0.25, 0.5) / (mass(0.25, 0.5) + mass(0.75, 0.4));
  const series = await seriesOf({ target: "unequal-modes", repetitions: 1, estimators });
  expect(series.map(({ diagnostics }) => diagnostics.get("otherModes")[0])).toEqual(
    estimators.map(() => expect.closeTo(share, 4)),
  );
});
