import { expect, test } from "vitest";
import { evaluateAt } from "../../numerics/density.ts";
import { Normal } from "../../numerics/distributions/univariate.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { Random } from "../../numerics/random/random.ts";
import { SEED, targetOf } from "../../runner/experiments.fixture.ts";
import { usData } from "./external-data.fixture.ts";

const use = "vector-autoregression";

test("Bayes' rule with the closed-form evidence gives back the normal likelihood", async () => {
  const settings = { use, data: { simulate: { rows: 60 } }, cumulate: false, training: 30 };
  const target = await targetOf({ ...settings, from: "1960Q2" });
  const { observations } = await targetOf({ ...settings, from: "1960Q1" });
  const point = target.samplePosterior(new Random(`${SEED}`), 1).values;
  let expected = 0;
  for (let now = 7; now < observations.length; now += 7) {
    for (let equation = 0, at = 0; equation < 7; equation++) {
      const regressors = [...observations.subarray(now - 7, now), 1, ...observations.subarray(now, now + equation)];
      const centre = dot(regressors, point.subarray(at));
      at += regressors.length;
      expected += new Normal(centre, point[at++]).logDensity(observations[now + equation]);
    }
  }
  expect(evaluateAt(target.logLikelihood, point)).toBeCloseTo(expected, 7);
});

test.skipIf(!usData).each([-941.04, -916.0, -908.63, -906.53, -907.8].map((logZ, index) => [index + 1, logZ]))(
  "with %i lags, the US data have the evidence that an independent implementation finds",
  async (order, logZ) => {
    const target = await targetOf({ use, data: { file: usData }, from: "1966Q1", order });
    expect(target.truth().logZ.value).toBeCloseTo(logZ, 2);
  },
);

test("a training sample too short for the lags is refused", async () => {
  await expect(targetOf({ use, order: 5, dummies: false })).rejects.toThrow(/make the prior proper/);
});
