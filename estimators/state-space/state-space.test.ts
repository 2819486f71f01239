import { expect, test } from "vitest";
import { z } from "zod";
import { measuresOf, seriesOf } from "../../runner/experiments.fixture.ts";
import { batchedReciprocal } from "../batches.ts";
import { defineEstimator } from "../contract.ts";
import { gelfandDeyComplete } from "./gelfand-dey-complete.ts";

const inflation = { use: "unobserved-components", data: { file: "us-cpi-inflation.csv", response: "inflation" } };

test("batches give the mean of their log estimates, and its standard error", () => {
  const { value, stdError, interval } = batchedReciprocal(Float64Array.of(1, 3, 8, 8).map(Math.log), 2);
  expect(value).toBeCloseTo(-Math.log(4), 12);
  expect(stdError).toBeCloseTo(Math.log(2), 12);
  // With one degree of freedom, Student's distribution is Cauchy's.
  expect((interval[1] - value) / stdError).toBeCloseTo(Math.tan(0.475 * Math.PI), 8);
});

test("the complete-data estimate is some 100 too high, and reports an error of about 1", async () => {
  const [{ bias, reportedError }] = await measuresOf({
    target: { ...inflation, states: "sampled" },
    sampler: { draws: 5000 },
    estimators: [{ use: "gelfand-dey-complete", batches: 10 }],
    repetitions: 5,
  });
  expect(bias.value).toBeGreaterThan(80);
  expect(reportedError.value).toBeLessThan(4);
});

test.each([true, false, "another-chain"])(
  "with few states it is right, from streamed draws, under split: %s",
  async (split) => {
    const [{ bias, reportedError }] = await measuresOf({
      target: gelfandDeyComplete.example.target,
      sampler: { draws: 140_000 },
      estimators: [{ use: "gelfand-dey-complete", split }],
      repetitions: 1,
    });
    expect(Math.abs(bias.value) / reportedError.value).toBeLessThan(4.5);
  },
);

test("a stream comes in bounded blocks that differ, and replays alike", async () => {
  const passes = [];
  const use = defineEstimator({
    id: "reader",
    summary: "",
    options: z.strictObject({}),
    needs: ["drawBlocks"],
    run({ drawBlocks }) {
      for (const _ of [1, 2]) passes.push(Array.from(drawBlocks(), ({ points }) => [points.rows, points.values[0]]));
      return { logZ: 0 };
    },
  });
  await seriesOf({
    target: { ...inflation, states: "sampled" },
    sampler: { draws: 5000 },
    estimators: [{ use }],
    repetitions: 1,
  });
  expect(passes[0].map(([rows]) => rows)).toEqual([1979, 1979, 1042]);
  expect(new Set(passes[0].map(([, first]) => first)).size).toBe(3);
  expect(passes[1]).toEqual(passes[0]);
});

test("an honest error scales with the root of the draws", async () => {
  const [series] = await seriesOf({
    target: inflation,
    sampler: { draws: 40_000 },
    estimators: [{ use: "nse-scaling", factor: 4 }],
    repetitions: 1,
  });
  // Each reported error is good to about 2%.
  expect(Math.abs(series.diagnostics.get("scaling")[0] - 1)).toBeLessThan(4.5 * 0.03);
});
