/**
 * Runs the built chunks as Node would run CommonJS files, but with the bytecode that an earlier command left in the
 * cache. Parsing and compiling are otherwise a fifth of a short run, and Node 20 has no such cache of its own.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { digest } from "../../numerics/random/digest.ts";
import { readEntry, writeEntry } from "./cache-entry.ts";

const exportsByPath = new Map<string, object>();
const uncached: { readonly entry: string; readonly engine: number; readonly script: Script }[] = [];

/** The exports of a chunk, which runs once in a thread. `imported` holds those of its packages that cannot be required. */
export function load(path: string, imported: Record<string, object> = {}): object {
  const known = exportsByPath.get(path);
  if (known) return known;
  const exports = {};
  exportsByPath.set(path, exports);
  const requirePackage = createRequire(path);
  const require = (name: string): unknown =>
    name.startsWith("./") ? load(join(dirname(path), name)) : (imported[name] ?? requirePackage(name));
  try {
    compile(path).runInThisContext()(exports, require, path);
  } catch (error) {
    exportsByPath.delete(path);
    throw error;
  }
  return exports;
}

/** For the end of a process, when the bytecode includes the functions that have run. */
export function storeBytecode(): void {
  for (const { entry, engine, script } of uncached.splice(0)) {
    // V8 refuses bytecode that was stored under other flags.
    if (engine === cachedDataVersionTag()) writeEntry(entry, script.createCachedData());
  }
}

/** V8 trusts bytecode, so an entry is named by the very source, has a checksum, and must be this user's own. */
function compile(path: string): Script {
  const source = readFileSync(path, "utf8");
  const engine = cachedDataVersionTag();
  const entry = join("bytecode", digest(JSON.stringify([process.version, engine, path, digest(source)])));
  const cachedData = readEntry(entry, process.getuid?.());
  const script = new Script(`(function (exports, require, __filename) {${source}\n})`, { filename: path, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.push({ entry, engine, script });
  return script;
}
