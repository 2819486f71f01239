import { canonical, digest } from "../../numerics/random/digest.ts";
import { buildId } from "../installation.ts";
import { readEntry, writeEntry } from "../loading/cache-entry.ts";

/**
 * Numbers that are slow to compute, kept on disk under the hash of their key and of this build, so that no other build
 * reads them and they need no format number. The cache never changes a result: an entry that is missing or damaged is
 * computed again.
 */
export function cachedOnDisk(key: unknown, compute: () => Float64Array): Float64Array {
  const name = `${digest(canonical([buildId(), key]))}.bin`;
  const stored = readEntry(name);
  if (stored) return new Float64Array(new Uint8Array(stored).buffer);
  const values = compute();
  writeEntry(name, new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
  return values;
}
