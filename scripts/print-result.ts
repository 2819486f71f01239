import type { RunResult } from "../operations/run-result.ts";
import { EXIT } from "./exit-status.ts";

export function printResult(result: RunResult): void {
  console.log(`${result.text.trimEnd()}\n\nReport: ${result.report}`);
  setExitStatus([result]);
}

/** An undecided claim, or a figure that differs, is a finding and not a failure. */
export function setExitStatus(results: readonly RunResult[]): void {
  if (results.some(({ passed }) => !passed)) process.exitCode = EXIT.failedCheck;
  for (const { folder, mistakes } of results) {
    for (const mistake of mistakes) {
      console.error(`error: ${folder}: ${mistake}`);
      process.exitCode = EXIT.badInput;
    }
  }
}
