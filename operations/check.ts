import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../errors/input-error.ts";
import { junitComparison } from "../reports/gate/junit.ts";
import { renderComparison } from "../reports/gate/page.ts";
import { markdownComparison, terminalComparison } from "../reports/gate/text.ts";
import type { Baseline } from "../results/gate/baseline.ts";
import { readBaseline, refuseOverwriting, writeBaseline } from "../results/gate/baseline-file.ts";
import { compare } from "../results/gate/compare.ts";
import type { GateRow } from "../results/gate/comparison.ts";
import { snapshot } from "../results/gate/snapshot.ts";
import { replaceFile } from "../results/store/run-folder.ts";
import type { ExecutionOptions } from "../runner/execution/execute.ts";
import { executeIndependently } from "../runner/execution/in-memory.ts";
import { checkWorkers } from "../runner/execution/runners.ts";
import { type Adjustments, planExperiment } from "../runner/planning/plan.ts";
import { type Experiment, sourceOf } from "./experiment-input.ts";

/** A baseline of this many repetitions takes about 1 MB a row. */
const MOST_REPETITIONS = 100_000;

export interface CheckOptions extends Adjustments, ExecutionOptions {
  /** The path of the baseline. */
  readonly baseline: string;
  /** Store this run as the baseline, in place of comparing with it. */
  readonly update?: boolean;
  /** A folder for `check.html`, `check.md` and `check.xml`. Without it, they are not written. */
  readonly out?: string;
}

export type CheckRow = Pick<GateRow, "cell" | "estimator" | "quantity" | "status" | "reason" | "changes">;

export interface CheckResult {
  readonly passed: boolean;
  /** One for each cell, estimator and quantity. After an update, the new baseline is compared with itself. */
  readonly rows: readonly CheckRow[];
  /** As the command line prints it. */
  readonly text: string;
}

/** Runs an experiment afresh, and compares its accuracy with a baseline or stores it as one. */
export async function check(experiment: string | Experiment, options: CheckOptions): Promise<CheckResult> {
  const { baseline: file, update, only, out } = options;
  checkWorkers(options.workers);
  if (update && only?.length) throw new InputError("--update with --only would drop the other rows from the baseline.");
  const plan = await planExperiment(sourceOf(experiment), options);
  const { title, repetitions, cells } = plan.manifest;
  if (repetitions > MOST_REPETITIONS) throw new InputError(`A check takes at most ${MOST_REPETITIONS} repetitions.`);
  if (update) refuseOverwriting(file);
  const stored = update ? undefined : readBaseline(file);

  const current = snapshot(await executeIndependently(plan, options));
  if (update) {
    refuseFailures(current);
    writeBaseline(file, current);
  }
  const labels = only?.length ? cells.flatMap((cell) => cell.variants.map(({ label }) => label)) : undefined;
  const comparison = compare(restricted(stored ?? current, labels), current, plan.experiment.gate);
  if (out !== undefined) {
    mkdirSync(out, { recursive: true });
    replaceFile(join(out, "check.md"), markdownComparison(title, comparison));
    replaceFile(join(out, "check.xml"), junitComparison(title, comparison));
    replaceFile(join(out, "check.html"), await renderComparison(title, comparison));
  }
  const rows = comparison.rows.map(({ cell, estimator, quantity, status, reason, changes }) => ({
    cell,
    estimator,
    quantity,
    status,
    reason,
    changes,
  }));
  return { passed: comparison.passed, rows, text: terminalComparison(comparison) };
}

function restricted(baseline: Baseline, labels: readonly string[] | undefined): Baseline {
  if (!labels) return baseline;
  const cells = baseline.cells.map((cell) => ({
    ...cell,
    estimators: cell.estimators.filter(({ label }) => labels.includes(label)),
  }));
  return { ...baseline, cells };
}

/** Nothing could be worse than such a baseline, so every later check of it would pass. */
function refuseFailures({ cells }: Baseline): void {
  for (const { name, estimators } of cells) {
    const broken = estimators.find(({ failed }) => failed.count === failed.of);
    if (broken)
      throw new InputError(
        `Every repetition of ${broken.label} failed in the cell ${name}, so no baseline was stored. The run command shows why.`,
      );
  }
}
