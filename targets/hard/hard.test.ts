import { expect, test } from "vitest";
import { measuresOf, score } from "../../runner/experiments.fixture.ts";

// The conformance suite checks a truth by quadrature in up to two dimensions. These are mild enough for prior draws.
test.each([
  { use: "corner-peak", width: 0.6 },
  {
    use: "unequal-modes",
    modes: [-1, 1].map((centre) => ({ centre, width: 3 - centre, weight: 2 + centre })),
    prior: { sd: 1 },
  },
  { use: "curved-ridge", width: 0.7 },
  { use: "plateaus", levels: 3, rise: 1 },
  { use: "heavy-tails", observation: 1, width: 2 },
])("the evidence of $use in five dimensions is the prior mean of its likelihood", async (target) => {
  const [{ bias }] = await measuresOf({
    target: { ...target, dimension: 5 },
    repetitions: 20,
    estimators: [{ use: "prior-mc", draws: 5000 }],
  });
  expect(score(bias)).toBeLessThan(4.5);
  expect(bias.mcse).toBeLessThan(0.02);
});
