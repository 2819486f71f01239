import { expect, test } from "vitest";
import { measuresOf } from "../../runner/experiments.fixture.ts";
import { findData } from "../../targets/macroeconomic/external-data.fixture.ts";

const [weights, digits] = ["rbm-mnist-cd25-500.csv", "mnist-binary-7k.csv"].map(findData);

test.skipIf(!weights || !digits)(
  "the authors' machine gives the test digits an independent implementation's mean log p*",
  async () => {
    const [{ quantities }] = await measuresOf({
      repetitions: 1,
      target: { use: "rbm", machine: { file: weights }, data: { file: digits, packed: "bits", test: "test" } },
      estimators: [{ use: "rbm-ais", particles: 2, schedule: { use: "linear", intervals: 1 }, score: true }],
    });
    const meanOf = (name) => quantities.find(({ quantity }) => quantity === name).mean.value;
    expect(meanOf("testLogProbability") + meanOf("logZ")).toBeCloseTo(365.496, 3);
  },
);
