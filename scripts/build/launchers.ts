/** The small files that Node starts or imports. Each hands a chunk to `runner/loading/loader.ts`. */
import { mkdirSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import type { OutputChunk } from "rolldown";

export const LOADER = "runner/loading/loader";

export const COMMAND = "scripts/cli";

/** The public surface, which is imported as ES modules, with the packages that must be imported for it. */
export const LIBRARIES: Record<string, readonly string[]> = { index: [], vitest: ["vitest"] };

export function writeLauncher(entry: string, chunk: OutputChunk): void {
  const folder = posix.dirname(entry);
  const pathTo = (file: string): string => JSON.stringify(posix.relative(folder, file).replace(/^(?!\.)/, "./"));
  const [loader, target] = [pathTo(`${LOADER}.cjs`), pathTo(chunk.fileName)];
  mkdirSync(`dist/${folder}`, { recursive: true });
  if (entry in LIBRARIES) writeFileSync(`dist/${entry}.js`, library(loader, target, LIBRARIES[entry], chunk.exports));
  else writeFileSync(`dist/${entry}.cjs`, program(loader, target, entry === COMMAND), { mode: 0o755 });
}

function library(loader: string, target: string, packages: readonly string[], names: readonly string[]): string {
  return `import { createRequire } from "node:module";
${packages.map((name) => `import * as ${name} from "${name}";\n`).join("")}
const require = createRequire(import.meta.url);
export const { ${names.join(", ")} } = require(${loader}).load(require.resolve(${target}), { ${packages.join(", ")} });
`;
}

/** It is CommonJS, which Node starts sooner. Only the command writes to the cache of bytecode. */
function program(loader: string, target: string, isCommand: boolean): string {
  return `#!/usr/bin/env node
const loader = require(${loader});
${isCommand ? 'process.on("exit", loader.storeBytecode);\n' : ""}loader.load(require.resolve(${target}));
`;
}
