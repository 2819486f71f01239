import { describe, expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { SEED, targetOf } from "../experiments.fixture.ts";
import { checkTarget } from "./target.ts";

const problemsOf = (target) => checkTarget(target, new Random(`${SEED}`), 1e-6).filter((finding) => finding.problem);

describe("the suite catches", async () => {
  const sound = await targetOf({ use: "gaussian", mean: [1, -2], logZ: -3 });
  const stretched = (sample) => (rng, count, temperature) => {
    const points = sample(rng, count, temperature);
    return { ...points, values: points.values.map((x, at) => (at % 2 ? -2 + 1.2 * (x + 2) : x)) };
  };
  const lowered = (density) => (points, out) => {
    density(points, out);
    out.set(out.map((value) => value - 0.001));
  };
  let calls = 0;

  test.each([
    ["the gradient matches", { gradient: (_, out) => out.values.fill(0) }],
    ["the Hessian matches", { hessian: () => ({ rows: 2, columns: 2, values: Float64Array.of(-1, 0.1, 0.1, -1) }) }],
    ["the posterior draws", { samplePosterior: stretched(sound.samplePosterior) }],
    ["the prior draws", { samplePrior: stretched(sound.samplePrior) }],
    ["the tempered draws", { sampleTempered: (rng, count) => sound.samplePosterior(rng, count) }],
    ["the truth of logZ", { truth: () => ({ logZ: { value: -3.001, kind: "exact" } }) }],
    ["the truth of mean", { truth: () => ({ mean: { value: [1, -2.2], kind: "exact" } }) }],
    ["the truth of logZ is finite", { logDensity: undefined, truth: () => ({ logZ: { value: Number.NaN } }) }],
    ["the prior integrates", { logPrior: lowered(sound.logPrior) }],
    ["the density is the prior times", { logLikelihood: lowered(sound.logLikelihood) }],
    ["a function of the point alone", { logDensity: (_, out) => out.fill(-calls++), truth: undefined }],
  ])("a fault in: %s", (check, fault) => {
    expect(problemsOf({ ...sound, ...fault }).map((finding) => finding.check)).toContainEqual(
      expect.stringContaining(check),
    );
  });
});
