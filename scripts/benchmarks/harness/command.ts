import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa, type ResultPromise } from "execa";
import { compiledPath } from "../../../runner/installation.ts";
import type { Timed } from "../timing.ts";

/** Where this is set, Node parses certificates for some 70 ms before it runs any program. */
const PLAIN_NODE = { NODE_EXTRA_CA_CERTS: undefined };

/** The whole command as a user waits for it, each time in a new folder that holds these files. */
export function command(words: readonly string[], files: Record<string, string> = {}): Timed {
  return () => inFolderWith(files, async (folder) => (await startCommand(words, folder)).durationMs);
}

export function startCommand(words: readonly string[], folder: string): ResultPromise {
  return execa(process.execPath, [compiledPath("scripts/cli.cjs"), ...words], { cwd: folder, env: PLAIN_NODE });
}

export async function inFolderWith<Result>(
  files: Record<string, string>,
  use: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "evidence-bench-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
