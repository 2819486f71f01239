import { basename, relative } from "node:path";
import { type BuildOptions, build, type OutputChunk, type OutputOptions, type Plugin } from "rolldown";
import { COMMAND, LIBRARIES, LOADER, writeLauncher } from "./launchers.ts";

/** What runs as a thread or a process of its own, and shares its code with the command and the library. */
const PROGRAMS = [COMMAND, "runner/execution/worker", "runner/execution/child"];

/** These are left out of the package. */
const TOOLS = ["benchmarks/bench", "benchmarks/gate-calibration", "benchmarks/tessellation", "build/write-schema"];

/** The packages that most commands load, or that `require` cannot. They bring their own dependencies. */
const JOINED = /^(\.|(zod|yaml|commander|execa|fastest-levenshtein)$|seedrandom\/|csv-|vega|@stdlib\/|@oxc-project\/)/;

/** Each is slow to load and does nothing for us: we draw on no canvas, and read no debugging log. */
const STAND_INS: Record<string, string> = {
  "vega-canvas": "export const canvas = () => null, domCanvas = canvas, image = canvas;",
  debug: "module.exports = () => () => {};",
};

const standIns: Plugin = {
  name: "stand-ins",
  resolveId: (specifier) => (Object.hasOwn(STAND_INS, specifier) ? `\0${specifier}` : undefined),
  load: (id) => (id.startsWith("\0") ? STAND_INS[id.slice(1)] : undefined),
};

/** V8 scans a file of one-byte characters faster. Names and lines are kept, so that a stack trace can be read. */
const ASCII_ONLY = { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } };

const COMMON_JS: OutputOptions = { format: "cjs", strict: true, entryFileNames: "[name].cjs" };

/**
 * Joins a thousand files into a few, since Node takes a second to load them one by one, in every thread. Returns the
 * files that went into the product.
 */
export async function bundle(): Promise<string[]> {
  const tools = TOOLS.map((name) => `scripts/${name}`);
  await write(tools, { chunkFileNames: "scripts/build/[name]-[hash].js" });
  const direct = [
    ...(await write(["runner/commands/guardian"], {})),
    ...(await write([LOADER, "runner/loading/native-import"], COMMON_JS)),
  ];
  const loaded = await write([...Object.keys(LIBRARIES), ...PROGRAMS], {
    ...COMMON_JS,
    entryFileNames: ({ name }) => `chunks/${basename(name)}-[hash].cjs`,
    chunkFileNames: "chunks/[name]-[hash].cjs",
    dynamicImportInCjs: false,
  });
  for (const chunk of loaded) if (chunk.isEntry) writeLauncher(chunk.name, chunk);
  const files = [...direct, ...loaded].flatMap(({ moduleIds }) => moduleIds.map((path) => relative(".", path)));
  return [...new Set(files)];
}

async function write(entries: readonly string[], output: OutputOptions): Promise<OutputChunk[]> {
  const options: BuildOptions = {
    input: Object.fromEntries(entries.map((entry) => [entry, `${entry}.ts`])),
    platform: "node",
    plugins: [standIns],
    external: (specifier, importer, isResolved) =>
      importer !== undefined && !isResolved && !importer.includes("node_modules") && !JOINED.test(specifier),
    output: { dir: "dist", comments: false, minify: ASCII_ONLY, ...output },
  };
  return (await build(options)).output.filter((file) => file.type === "chunk");
}
