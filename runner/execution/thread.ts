import { Worker } from "node:worker_threads";
import { compiledPath } from "../installation.ts";
import { Exchange, remoteRunner } from "./messages.ts";
import type { Job, Runner } from "./task.ts";

/** One thread and no pool, so that the scheduler can keep a cell, with its cached stages, on the thread that has them. */
export function threadRunner(job: Job): Runner {
  const thread = new Worker(compiledPath("runner/execution/worker.cjs"), {
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: job.experiment.limits.megabytes },
  });
  const exchange = new Exchange((request) => thread.postMessage(request));
  thread.on("message", (reply) => exchange.receive(reply));
  thread.on("error", (error) => exchange.end(error));
  thread.on("exit", (status) => exchange.end(new Error(`It exited with status ${status}.`)));
  // Nothing need wait while its heap is freed.
  return remoteRunner(job, exchange, async () => void thread.terminate());
}
