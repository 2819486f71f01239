import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as library from "./index.ts";
import { experimentSchema } from "./runner/experiment/schema.ts";
import { scratchFolder } from "./runner/experiments.fixture.ts";
import { cli } from "./scripts/cli.fixture.ts";

// Users depend on every name here. Add to these lists with care, and never take from them.

const words = (text) => text.trim().split(/\s+/).sort();
const keysOf = (object) => Object.keys(object).sort();

test("the library exports these values", () => {
  expect(keysOf(library)).toEqual(
    words(`check estimate init list merge replay report reproduce run runShard validate worker
      defineEstimator defineTarget Failure InputError z`),
  );
});

test.each([
  [
    "index.ts",
    `CheckOptions CheckResult EstimateOptions EstimateResult ListEntry ReplayOptions ReproduceOptions ReproduceResult
    RunOptions RunResult ValidateOptions ValidateResult WorkerOptions Experiment
    CheckRow ClaimOutcome FigureVerdict Measured QuantitySummary Summary VariantSummary
    Draws Estimate EstimatorDefinition Matrix Random Target TargetDefinition`,
  ],
  ["vitest.ts", "AccuracyOptions"],
])("%s exports these types", (file, names) => {
  const exports = readFileSync(new URL(file, import.meta.url), "utf8").matchAll(/^export (type )?\{([^}]*)\}/gm);
  const types = [...exports].flatMap(([, areTypes, list]) => list.match(areTypes ? /\w+/g : /(?<=type )\w+/g) ?? []);
  expect(types.sort()).toEqual(words(names));
});

test("an experiment has these keys", () => {
  expect(keysOf(experimentSchema.shape)).toEqual(
    words(`title description citation notes seed repetitions sweep target sampler budget estimators versus profiles
      limits gate measures comparisons published claims ranking tables plots`),
  );
});

const ADJUSTMENTS = "profile repetitions seed only set data-dir";

test.each([
  ["init", "out"],
  ["validate", ADJUSTMENTS],
  ["run", `${ADJUSTMENTS} workers out dry-run queue shard`],
  ["report", ""],
  ["reproduce", `${ADJUSTMENTS} workers out`],
  ["check", `${ADJUSTMENTS} workers out baseline update`],
  [
    "estimate",
    `log-density log-likelihood log-prior columns bounds simplex ordered positive-ordered unconstrained-density
    no-unconstrained-density stan-version offset model seed versus html json`,
  ],
  ["replay", `${ADJUSTMENTS} repetition cell`],
  ["worker", `${ADJUSTMENTS} workers queue`],
  ["merge", "out"],
  ["list", "json"],
])("the command %s has these flags", (command, flags) => {
  const { stdout } = cli(scratchFolder(), command, "--help");
  expect(stdout.match(/(?<=^ {2}(-\w, )?--)[\w-]+/gm).sort()).toEqual(words(`${flags} help`));
});

test("a run and a check return these fields", async () => {
  const { check, defineEstimator, defineTarget, run, z } = library;
  const naming = { summary: "", options: z.strictObject({}) };
  const flat = defineTarget({
    ...naming,
    id: "flat",
    build: () => ({ dimension: 1, truth: () => ({ logZ: { value: 1, kind: "exact" } }) }),
  });
  const three = defineEstimator({ ...naming, id: "three", needs: [], run: () => ({ logZ: 3 }) });
  const experiment = { repetitions: 2, target: { use: flat }, estimators: [{ use: three }] };
  const folder = scratchFolder();

  const result = await run(experiment, { out: `${folder}/run` });
  expect(keysOf(result)).toEqual(words("folder report summary figures claims mistakes passed text"));
  expect(keysOf(result.summary.variants[0])).toEqual(
    words("cell axes estimator repetitions failed failures ownCost totalCost diagnostics quantities"),
  );
  expect(result.summary.variants[0].quantities[0].bias).toEqual({ value: 2, mcse: 0 });

  const checked = await check(experiment, { baseline: `${folder}/baseline.json`, update: true });
  expect(keysOf(checked)).toEqual(words("passed rows text"));
  expect(keysOf(checked.rows[0])).toEqual(words("cell estimator quantity status reason changes"));
});
