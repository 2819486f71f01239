import { Command, CommanderError } from "commander";
import { InputError } from "../errors/input-error.ts";
import { packageVersion } from "../runner/installation.ts";
import { checkCommand } from "./commands/check.ts";
import { estimateCommand } from "./commands/estimate.ts";
import { initCommand } from "./commands/init.ts";
import { listCommand } from "./commands/list.ts";
import { mergeCommand } from "./commands/merge.ts";
import { replayCommand } from "./commands/replay.ts";
import { reportCommand } from "./commands/report.ts";
import { reproduceCommand } from "./commands/reproduce.ts";
import { runCommand } from "./commands/run.ts";
import { validateCommand } from "./commands/validate.ts";
import { workerCommand } from "./commands/worker.ts";
import { EXIT } from "./exit-status.ts";

const program = new Command("evidence-bench")
  .description("Benchmarks Monte Carlo estimators of marginal likelihoods, partition functions and expectations.")
  .version(packageVersion())
  .exitOverride();

// Each command imports its operation only when it runs, which keeps --help quick.
for (const command of [
  initCommand,
  validateCommand,
  runCommand,
  reportCommand,
  reproduceCommand,
  checkCommand,
  estimateCommand,
  replayCommand,
  workerCommand,
  mergeCommand,
  listCommand,
]) {
  program.addCommand(command.copyInheritedSettings(program));
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

// If nothing were left to wait for while a command is unfinished, Node would exit with success.
const reportStall = (): void => {
  process.exitCode = reportError(new Error("The command stopped before its end."));
};
process.once("beforeExit", reportStall);
program
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = reportError(error);
  })
  .finally(() => process.off("beforeExit", reportStall));

function reportError(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badInput;
  // A refusal by the file system, such as a full disk or a folder that is read-only, is the user's to correct too.
  if (error instanceof InputError || (error instanceof Error && "syscall" in error)) {
    console.error(`error: ${error.message}`);
    return EXIT.badInput;
  }
  console.error("evidence-bench failed unexpectedly.", error);
  return EXIT.defect;
}
