import { Command } from "commander";
import { type ExperimentFlags, optionsFrom, withExperimentFlags, withWorkersFlag } from "../flags.ts";

export const workerCommand = withWorkersFlag(withExperimentFlags(new Command("worker")))
  .description("compute for a run that was started with --queue, until it ends")
  .argument("<file>", "this machine's copy of the experiment")
  .requiredOption("--queue <url>", "as redis://host:6379")
  .action(async (file: string, flags: ExperimentFlags & { queue: string }) => {
    const { worker } = await import("../../operations/worker.ts");
    const computed = await worker(file, { ...(await optionsFrom(flags)), onNotice: console.error });
    console.log(`The run has finished. Repetitions computed here: ${computed}.`);
  });
