import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { execa, execaSync } from "execa";
import { onTestFinished, vi } from "vitest";
import { packagePath } from "../runner/installation.ts";

export const CLI = packagePath("dist", "scripts", "cli.cjs");

/** Runs the built command in a folder, and returns its status and output whatever they are. */
export function cli(folder, ...words) {
  return execaSync(process.execPath, [CLI, ...words], { cwd: folder, reject: false });
}

/** Starts the command without waiting for it. It is killed when the test ends, if it is still running. */
export function started(folder, ...words) {
  const child = execa(process.execPath, [CLI, ...words], { cwd: folder, reject: false });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

export function estimatesIn(...path) {
  return readFileSync(join(...path, "estimates.csv"), "utf8");
}

/** Waits until a run folder's journal has grown. */
export async function journalGrows(...path) {
  const size = () => statSync(join(...path, "journal.jsonl"), { throwIfNoEntry: false })?.size ?? 0;
  const before = size();
  await vi.waitUntil(() => size() > before + 1, { timeout: 120_000, interval: 2 });
}
