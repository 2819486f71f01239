import { relative } from "node:path";
import { build } from "rolldown";

/** The public surface, the command, and what runs as a thread or a process of its own. */
const PRODUCT = [
  "index",
  "vitest",
  "scripts/cli",
  "runner/execution/worker",
  "runner/execution/child",
  "runner/commands/guardian",
];

/** These are left out of the package. */
const TOOLS = ["benchmarks/bench", "benchmarks/gate-calibration", "benchmarks/tessellation", "build/write-schema"];

/** The packages of many small files that every command or thread loads. All others stay outside. */
const JOINED = /^(\.|zod$|yaml$|csv-parse\/|@stdlib\/|@oxc-project\/)/;

/**
 * Joins a thousand files into a few, since Node takes a second to load them one by one, in every thread. Returns the
 * files that went into the product.
 */
export async function bundle(): Promise<string[]> {
  const tools = TOOLS.map((name) => `scripts/${name}`);
  await write(tools, "scripts/build");
  return write(PRODUCT, "chunks");
}

async function write(entries: readonly string[], chunkFolder: string): Promise<string[]> {
  const { output } = await build({
    input: Object.fromEntries(entries.map((entry) => [entry, `${entry}.ts`])),
    platform: "node",
    external: (specifier, importer, isResolved) => importer !== undefined && !isResolved && !JOINED.test(specifier),
    output: { dir: "dist", chunkFileNames: `${chunkFolder}/[name]-[hash].js`, comments: false },
  });
  return output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : [])).map((path) => relative(".", path));
}
