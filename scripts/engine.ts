/**
 * V8 collects and compiles on spare cores, and a run leaves none. These settings make it do less of both, and change no
 * result. They hold for the whole process, so the command sets them and the library does not.
 */
export async function tuneEngine(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  // Arrays lie outside the small heap but count towards its limit, which otherwise calls a full collection many times a second.
  setFlagsFromString("--heap-growing-percent=300");
  // Node 20 optimises even code that only sets up. Later versions wait longer, and do not know the flag.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");
}
