import { expect, test } from "vitest";
import { measuresOf, score } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { pathSampling } from "./path-sampling.ts";

test("path sampling counts the prior mass on which the likelihood vanishes", async () => {
  const [{ bias }] = await measuresOf({
    target: { use: "plateaus", dimension: 1, levels: 2 },
    sampler: { use: "prior-metropolis", draws: 300, warmUp: 100 },
    repetitions: 20,
    estimators: [{ use: "path-sampling", power: 1, strata: 1, perStratum: 10 }],
  });
  expect(score(bias)).toBeLessThan(4.5);
  expect(bias.mcse).toBeLessThan(0.1);
});

test("a constant in the log likelihood passes through whole, though the temperatures are not uniform", () => {
  const logZ = (shift) => {
    const tempered = (ladder) =>
      ladder.map((temperature) => ({ logLikelihood: Float64Array.of(0, temperature).map((x) => x + shift) }));
    return runOn(pathSampling, { tempered }).logZ.value;
  };
  expect(logZ(1e5) - logZ(0)).toBeCloseTo(1e5, 6);
});
