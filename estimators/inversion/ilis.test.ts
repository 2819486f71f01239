import { expect, test } from "vitest";
import { measuresOf, runHere, score, seriesOf } from "../../runner/experiments.fixture.ts";
import { EXAMPLE_PROBLEM } from "./example.ts";

const WALK = { use: "ilis", noiseProposal: "prior", start: 0, stepCovariance: 0.5 };

test("short chains leave Z unbiased, unless the inner estimator divides by an average over them", async () => {
  // The prior all but fixes Σ, so that the error is that of the inner estimator.
  const target = { ...EXAMPLE_PROBLEM, noisePrior: { degrees: 1000, scale: 1000 } };
  const short = { ...WALK, steps: 60, matrices: 10 };
  const [usual, reciprocal] = await measuresOf({
    target,
    estimators: [short, { ...short, estimator: { use: "chib-jeliazkov" } }],
    repetitions: 100,
  });
  expect(usual.bias.mcse).toBeLessThan(0.01);
  expect(score(usual.bias, -usual.variance.value / 2)).toBeLessThan(4.5);
  expect(reciprocal.bias.value).toBeGreaterThan(2 * reciprocal.bias.mcse);
});

test("the inner estimator is planned against the density given Σ, whatever the target itself offers", async () => {
  const named = (estimator) => ({ estimators: [{ ...WALK, steps: 100, matrices: 2, estimator }], repetitions: 1 });
  const [series] = await seriesOf({
    ...named({ use: "bridge" }),
    target: { ...EXAMPLE_PROBLEM, noise: { degrees: 4 } },
  });
  expect(series.failures.size).toBe(0);
  const refused = (estimator) => expect(runHere({ ...named(estimator), target: EXAMPLE_PROBLEM })).rejects;
  await refused({ use: "harmonic-mean" }).toThrow("that ilis derives from noisy-location does not offer");
  await refused({ use: "bridge", sampler: "metropolis" }).toThrow("states of each chain");
});
