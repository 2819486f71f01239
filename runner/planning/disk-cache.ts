import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { canonical, digest } from "../../numerics/random/digest.ts";
import { buildId } from "../installation.ts";

const CHECKSUM_BYTES = 64;

/**
 * Numbers that are slow to compute, kept on disk under the hash of their key and of this build, so that no other build
 * reads them and they need no format number. The cache never changes a result: an entry that is missing or damaged is
 * computed again, and one that cannot be written is not kept.
 */
export function cachedOnDisk(key: unknown, compute: () => Float64Array): Float64Array {
  const folder =
    process.env.EVIDENCE_BENCH_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "evidence-bench");
  const path = join(folder, `${digest(canonical([buildId(), key]))}.bin`);
  const stored = read(path);
  if (stored) return stored;
  const values = compute();
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  const partial = `${path}.${process.pid}.${threadId}`;
  try {
    mkdirSync(folder, { recursive: true });
    try {
      writeFileSync(partial, Buffer.concat([Buffer.from(digest(bytes)), bytes]));
      renameSync(partial, path);
    } finally {
      rmSync(partial, { force: true });
    }
  } catch {
    // A full or read-only disk only costs time.
  }
  return values;
}

function read(path: string): Float64Array | undefined {
  try {
    const content = readFileSync(path);
    const bytes = new Uint8Array(content.subarray(CHECKSUM_BYTES));
    return content.toString("latin1", 0, CHECKSUM_BYTES) === digest(bytes) ? new Float64Array(bytes.buffer) : undefined;
  } catch {
    return undefined;
  }
}
