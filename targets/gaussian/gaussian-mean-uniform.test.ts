import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";

test("the likelihood is that of the observations, where the prior cuts it off", async () => {
  const target = await targetOf({ use: "gaussian-mean-uniform", data: { inline: { y: [-1, 0.5] } }, variance: 2 });
  const expected = -Math.log(4 * Math.PI) - (1.25 ** 2 + 0.25 ** 2) / 4;
  expect(evaluateAt(target.logLikelihood, Float64Array.of(0.25))).toBeCloseTo(expected, 12);
});

test("refuses data that leave the prior no mass to compute with", async () => {
  await expect(targetOf({ use: "gaussian-mean-uniform", data: { inline: { y: [50] } } })).rejects.toThrow(
    /too far outside/,
  );
});
