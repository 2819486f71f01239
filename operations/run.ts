import { join } from "node:path";
import { InputError } from "../errors/input-error.ts";
import { type OpenRun, openRunFolder } from "../results/store/run-folder.ts";
import { parseShard } from "../results/store/shard.ts";
import { type ExecutionOptions, execute } from "../runner/execution/execute.ts";
import { type CellForecast, forecast } from "../runner/execution/forecast.ts";
import { checkWorkers } from "../runner/execution/runners.ts";
import { type Adjustments, type Plan, planExperiment } from "../runner/planning/plan.ts";
import { type Experiment, sourceOf } from "./experiment-input.ts";
import { type Published, publish } from "./report.ts";
import type { RunResult } from "./run-result.ts";

export interface RunOptions extends Adjustments, ExecutionOptions {
  /** The run folder; by default `runs/NAME`. */
  readonly out?: string;
  /** As `redis://host:6379`. Its workers compute, and this process only keeps the results. */
  readonly queue?: string;
}

/** Runs an experiment, or as much of it as its folder lacks, and writes the CSV files and the report. */
export async function run(experiment: string | Experiment, options: RunOptions = {}): Promise<RunResult> {
  const plan = await planWith(experiment, options);
  return (await runPlan(plan, options.out ?? join("runs", plan.manifest.name), options)).result;
}

export function runPlan(plan: Plan, folder: string, options: RunOptions): Promise<Published> {
  return inFolder(plan, folder, options, (results) => publish(results.build(), folder));
}

/** Computes the part `I/N` of an experiment, for `merge`. Returns its folder, by default `runs/NAME-shard-I`. */
export async function runShard(
  experiment: string | Experiment,
  shard: string,
  options: Omit<RunOptions, "queue"> = {},
): Promise<string> {
  const plan = await planWith(experiment, options, shard);
  const folder = options.out ?? join("runs", `${plan.manifest.name}-shard-${plan.manifest.shard?.index}`);
  return inFolder(plan, folder, options, async () => folder);
}

/** The cells of a run and the time that each would take, from a short trial. */
export async function dryRun(
  experiment: string | Experiment,
  options: RunOptions,
  shard?: string,
): Promise<CellForecast[]> {
  return forecast(await planWith(experiment, options, shard));
}

async function planWith(experiment: string | Experiment, options: RunOptions, shard?: string): Promise<Plan> {
  checkWorkers(options.workers);
  if (shard !== undefined && options.queue !== undefined)
    throw new InputError("Use either shards or a queue, not both.");
  const part = shard === undefined ? undefined : parseShard(shard);
  const plan = await planExperiment(sourceOf(experiment), options);
  return { ...plan, manifest: { ...plan.manifest, shard: part } };
}

async function inFolder<Result>(
  plan: Plan,
  folder: string,
  options: RunOptions,
  finish: (results: OpenRun["results"]) => Promise<Result>,
): Promise<Result> {
  const opened = openRunFolder(folder, plan.manifest);
  try {
    if (opened.earlier) options.onNotice?.(`The settings have changed. The earlier run is kept as ${opened.earlier}.`);
    await execute(plan, opened, options);
    return await finish(opened.results);
  } finally {
    opened.close();
  }
}
