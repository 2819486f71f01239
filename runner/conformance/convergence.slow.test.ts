import { describe, expect, test } from "vitest";
import { estimators } from "../../estimators/catalogue.ts";
import { summarise } from "../../results/measures/summarise.ts";
import { runHere } from "../experiments.fixture.ts";
import { experimentFor, NORMAL, SKEWED } from "./examples.fixture.ts";

describe.each(estimators)("$id", ({ id, limit, deterministic, example }) => {
  const experiment = experimentFor({ id, example });
  const standard = [["a normal target", NORMAL], ...(limit ? [] : [["a skewed target", SKEWED]])];

  test.each(example?.target ? [["its example", example.target]] : standard)(
    "finds the truth of %s, with an honest standard error",
    async (_, target) => {
      const [{ failed, quantities }] = summarise(await runHere({ ...experiment, target, repetitions: 60 })).variants;
      expect(failed).toBe(0);
      const judged = quantities.filter(({ bias }) => bias);
      expect(judged.length).toBeGreaterThan(0);
      for (const { bias, variance, reportedError } of judged) {
        // The log of an unbiased estimate is off by half its variance.
        expect(Math.abs(bias.value)).toBeLessThan(4.5 * bias.mcse + variance.value / 2 + 1e-6);
        expect(variance.value).toBeLessThan(0.1 ** 2);
        if (!reportedError || variance.value < 1e-20) continue;
        expect(Math.abs(Math.log(reportedError.value / Math.sqrt(variance.value)))).toBeLessThan(
          (4.5 * Math.max(variance.mcse / variance.value, Math.sqrt(2 / 59))) / 2,
        );
      }
    },
  );

  test.skipIf(deterministic)("keeps to a budget", async () => {
    const { sampler: _, ...unsized } = experiment;
    const [{ totalCost }] = summarise(await runHere({ ...unsized, budget: 60_000, repetitions: 1 })).variants;
    expect(Math.abs(totalCost.evaluations / 60_000 - 1)).toBeLessThan(0.05);
  });
});
