import { readFileSync } from "node:fs";
import { parse as parseTable } from "csv-parse/sync";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { findDataFile } from "../../inputs/data-path.ts";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { seriesOf } from "../../runner/experiments.fixture.ts";

const FILE = "hmc-lais-author-errors.csv";
const found = findDataFile(FILE, { experimentFolder: "." });
const REPETITIONS = 80;
const MOMENTS = { "mean[1]": -2, "mean[2]": 2, "covariance[1]": 8, "covariance[2]": -1, "covariance[4]": 8 };
const PLAIN = ["hmc", "spatial", "temporal", "complete"];

test.runIf(found).each([
  [2, 0.25, 1, PLAIN],
  [10, 0.25, 1, [...PLAIN, "3 clusters", "21 clusters"]],
  [100, 0.25, 1, PLAIN],
  [10, 1, 5, PLAIN],
])("%i chains with steps of %d to %d have the errors that the authors stored", async (chains, step, path, labels) => {
  const rows = parseTable(readFileSync(found), { columns: true, cast: true });
  const { target, sweep, estimators } = parse(readFileSync("experiments/llorente-2022/hamiltonian.yaml", "utf8"), {
    merge: true,
  });
  const all = await seriesOf({
    repetitions: REPETITIONS,
    target,
    sweep: { chains: [chains], path: [sweep.path[`${step} to ${path}`]] },
    estimators: labels.map((label) => {
      const { when: _, ...variant } = estimators.find((each) => each.label === label);
      return variant;
    }),
  });
  for (const [index, { quantities }] of all.entries()) {
    const errors = Array.from({ length: REPETITIONS }, (_, repetition) =>
      mean(Object.entries(MOMENTS).map(([name, truth]) => Math.abs(quantities.get(name).estimate[repetition] - truth))),
    );
    const theirs = rows.find(
      (row) =>
        row.chains === chains &&
        row.step === step &&
        row.path === path &&
        [row.method, `${row.clusters} clusters`].includes(labels[index]),
    );
    // A short run may miss the tail of the errors, so its spread is taken to be at least theirs.
    const spread = Math.max(standardDeviation(errors), theirs.standard_error * Math.sqrt(theirs.runs));
    const combined = Math.hypot(theirs.standard_error, spread / Math.sqrt(REPETITIONS));
    expect(Math.abs(mean(errors) - theirs.mean_abs_error), labels[index]).toBeLessThan(4 * combined);
  }
});
