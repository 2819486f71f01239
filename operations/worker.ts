import type { ExecutionOptions } from "../runner/execution/execute.ts";
import { checkWorkers } from "../runner/execution/runners.ts";
import { type Adjustments, planExperiment } from "../runner/planning/plan.ts";
import { sourceOf } from "./experiment-input.ts";

export interface WorkerOptions extends Adjustments, Omit<ExecutionOptions, "onProgress"> {
  /** As `redis://host:6379`. */
  readonly queue: string;
}

/** Computes for a run that was started with the same queue, until it ends. Returns the repetitions computed here. */
export async function worker(file: string, options: WorkerOptions): Promise<number> {
  checkWorkers(options.workers);
  const plan = await planExperiment(sourceOf(file), options);
  return (await import("../runner/queue/member.ts")).joinQueue(plan, options.queue, options);
}
