import { closeSync, fstatSync, mkdirSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { digest } from "../../numerics/random/digest.ts";

const CHECKSUM_BYTES = 64;

/** The bytes of an entry in the cache folder, unless it is missing or damaged, or its owner is not the one asked for. */
export function readEntry(name: string, owner?: number): Uint8Array | undefined {
  let file: number | undefined;
  try {
    file = openSync(pathOf(name), "r");
    if (owner !== undefined && fstatSync(file).uid !== owner) return undefined;
    const content = readFileSync(file);
    const bytes = content.subarray(CHECKSUM_BYTES);
    return content.toString("latin1", 0, CHECKSUM_BYTES) === digest(bytes) ? bytes : undefined;
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** No reader sees half an entry, and one that cannot be written is not kept. */
export function writeEntry(name: string, bytes: Uint8Array): void {
  try {
    const path = pathOf(name);
    const partial = `${path}.${process.pid}.${threadId}`;
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(partial, Buffer.concat([Buffer.from(digest(bytes)), bytes]), { mode: 0o644, flag: "wx" });
      renameSync(partial, path);
    } finally {
      rmSync(partial, { force: true });
    }
  } catch {
    // A full or read-only disk only costs time.
  }
}

function pathOf(name: string): string {
  const { EVIDENCE_BENCH_CACHE, XDG_CACHE_HOME } = process.env;
  return join(EVIDENCE_BENCH_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "evidence-bench"), name);
}
