import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { compiledPath } from "../../../runner/installation.ts";
import type { Timed } from "../timing.ts";

/** Where this is set, Node parses certificates for some 70 ms before it runs any program. */
const PLAIN_NODE = { NODE_EXTRA_CA_CERTS: undefined };

/** The whole command as a user waits for it, each time in a new folder that holds these files. */
export function command(words: readonly string[], files: Record<string, string> = {}): Timed {
  return async () => {
    const folder = mkdtempSync(join(tmpdir(), "evidence-bench-"));
    try {
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
      return (
        await execa(process.execPath, [compiledPath("scripts/cli.js"), ...words], { cwd: folder, env: PLAIN_NODE })
      ).durationMs;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
}
