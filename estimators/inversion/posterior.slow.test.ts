import { expect, test } from "vitest";
import { integrate } from "../../numerics/quadrature.ts";
import { chiSquareQuantile } from "../../numerics/special-functions.ts";
import { summarise } from "../../results/measures/summarise.ts";
import { measuresOf, runHere, score } from "../../runner/experiments.fixture.ts";

const [y1, y2] = [
  [1, 0, -1, 2, 1, 0, -1, 2],
  [0, 2, 1, 3, 0, 2, 1, 3],
];
/** The posterior of Σ is an inverse Wishart with 8 + 8 - 1 degrees and the scale 5 I + [[10, 4], [4, 10]]. */
const CONJUGATE = {
  use: "noisy-location",
  dimension: 2,
  data: { inline: { y1, y2 } },
  noisePrior: { degrees: 8, scale: 5 },
  truth: { noiseMean: { value: [15 / 12, 4 / 12, 4 / 12, 15 / 12] } },
};

test.each([
  { use: "atais-evidence", iterations: 2, drawsEach: 400, matrices: 300 },
  { use: "ilis", matrices: 20, steps: 300, atais: { iterations: 6 } },
  { use: "joint-mh", draws: 3000, degrees: 20, stepCovariance: 0.2 },
  { use: "joint-mh-within-gibbs", draws: 2000, steps: 2 },
])("$use finds the conjugate posterior of two outputs", async (estimator) => {
  const [{ failed, quantities }] = summarise(
    await runHere({ target: CONJUGATE, estimators: [estimator], repetitions: 24 }),
  ).variants;
  const judged = quantities.filter(({ bias }) => bias);
  expect(failed).toBe(0);
  expect(judged.length).toBeGreaterThanOrEqual(8);
  for (const { bias, quantity } of judged) expect(score(bias), quantity).toBeLessThan(4.5);
});

test("the interval of a variance is that of its inverse chi-square posterior", async () => {
  const estimators = [{ use: "atais-evidence", iterations: 2, drawsEach: 200, matrices: 1000, level: 0.8 }];
  const [{ quantities }] = await measuresOf({ target: CONJUGATE, estimators, repetitions: 20 });
  for (const [name, probability] of [
    ["noiseLow[1]", 0.9],
    ["noiseHigh[1]", 0.1],
  ]) {
    const { mean } = quantities.find(({ quantity }) => quantity === name);
    expect(score(mean, 15 / chiSquareQuantile(probability, 14))).toBeLessThan(4.5);
  }
});

test.each([
  { use: "atais-evidence", iterations: 2, drawsEach: 200, matrices: 100 },
  { use: "ilis", matrices: 15, steps: 300, atais: { iterations: 6 } },
])("$use matches a double integral under Cauchy noise and a Wishart prior", async (estimator) => {
  const likelihood = (centre, square) =>
    y1.reduce((total, y) => total / (Math.PI * Math.sqrt(square) * (1 + (y - centre) ** 2 / square)), 1);
  const chiSquareFour = (square) => (square * Math.exp(-square / 2)) / 4;
  const evidence = integrate(
    (square) => chiSquareFour(square) * integrate((centre) => likelihood(centre, square) / 20, -10, 10),
    0.01,
    40,
  );
  const target = {
    use: "noisy-location",
    data: { inline: { y1 } },
    noise: { degrees: 1 },
    noisePrior: { family: "wishart", degrees: 4 },
    truth: { logZ: { value: Math.log(evidence) } },
  };
  const [{ bias, variance }] = await measuresOf({
    target,
    estimators: [{ ...estimator, noiseProposal: "prior" }],
    repetitions: 24,
  });
  expect(Math.abs(bias.value + variance.value / 2)).toBeLessThan(4.5 * bias.mcse);
});
