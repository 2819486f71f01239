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

/** The packages that most commands load. They bring their own dependencies; all others stay outside. */
const JOINED = /^(\.|zod$|yaml$|commander$|fastest-levenshtein$|seedrandom\/|csv-|vega|@stdlib\/|@oxc-project\/)/;

/** V8 scans a file of one-byte characters faster. Names and lines are kept, so that a stack trace can be read. */
const ASCII_ONLY = { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } };

function staysOutside(specifier: string, importer: string | undefined, isResolved: boolean): boolean {
  if (importer === undefined || isResolved) return false;
  // Vega draws on a canvas if one is installed, which we never ask it to.
  return importer.includes("node_modules") ? specifier === "canvas" : !JOINED.test(specifier);
}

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
    external: staysOutside,
    output: { dir: "dist", chunkFileNames: `${chunkFolder}/[name]-[hash].js`, comments: false, minify: ASCII_ONLY },
  });
  return output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : [])).map((path) => relative(".", path));
}
