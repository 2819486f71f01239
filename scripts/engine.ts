import { setFlagsFromString } from "node:v8";

/** Just under the most that glibc will adapt to. */
const LARGE_BLOCK = 31 * 2 ** 20;

/**
 * V8 collects and compiles on spare cores, and a run leaves none. These settings make it do less of both, and change no
 * result. They hold for the whole process, so the command sets them and the library does not.
 */
export function tuneEngine(): void {
  // Arrays lie outside the small heap but count towards its limit, which otherwise calls a full collection many times a second.
  setFlagsFromString("--heap-growing-percent=600");
  // Almost nothing outlives a repetition, so waking helpers costs more than the collection.
  setFlagsFromString("--no-parallel-scavenge");
  // The main thread looks idle during a run, and would be shrunk just before it needs room for the report.
  setFlagsFromString("--no-memory-reducer");
  // Node 20 optimises even code that only sets up. Later versions wait longer, and do not know the flag.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=500000");
  keepFreedMemory();
}

/**
 * After each collection glibc would return the arrays' memory to the system, and then fetch it again page by page. Once
 * it has freed a large block it keeps twice that much (mallopt(3), M_MMAP_THRESHOLD). The block itself is never touched.
 */
function keepFreedMemory(): void {
  Buffer.allocUnsafeSlow(LARGE_BLOCK);
}
