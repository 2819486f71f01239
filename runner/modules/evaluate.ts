import { Console } from "node:console";
import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { importNatively } from "#native-import";
import { packagePath } from "../installation.ts";
import { isLocal, resolveImport, type SourceFile } from "./sources.ts";

interface Evaluation {
  readonly module: { exports: Record<string, unknown> };
  finished?: unknown;
}

/** Standard output carries results, so what a module prints goes to standard error. */
const DIVERTED = {
  console: new Console(process.stderr),
  process: new Proxy(process, { get: (real, key) => Reflect.get(real, key === "stdout" ? "stderr" : key) }),
};

/**
 * Runs a module afresh and returns its exports. Node's own loader would keep the first version of a file for the life
 * of the process, and would share one module's state among all the variants that use it.
 */
export function evaluateModule(
  entry: string,
  sources: ReadonlyMap<string, SourceFile>,
): Promise<Record<string, unknown>> {
  const evaluations = new Map<string, Evaluation>();

  const start = (path: string, importers: readonly string[]): Evaluation => {
    const [known, source] = [evaluations.get(path), sources.get(path)];
    if (known) return known;
    if (!source) throw new Error("Import local files by a literal path, so that the fingerprint can cover them.");
    const evaluation: Evaluation = { module: { exports: {} } };
    evaluations.set(path, evaluation);
    const local = (specifier: string): string => fileURLToPath(resolved(specifier, path));
    const scope = {
      ...DIVERTED,
      module: evaluation.module,
      exports: evaluation.module.exports,
      __filename: path,
      __dirname: dirname(path),
      require: (specifier: string): unknown =>
        isLocal(specifier) ? start(local(specifier), []).module.exports : createRequire(path)(specifier),
      jitiImport: async (specifier: string): Promise<unknown> =>
        isLocal(specifier) ? finish(local(specifier), [...importers, path]) : importPackage(specifier, path),
      jitiESMResolve: (specifier: string): string => resolved(specifier, path),
    };
    const body = `return (${/\bawait\b/.test(source.code) ? "async " : ""}() => {${source.code}\n})();`;
    evaluation.finished = compileFunction(body, Object.keys(scope), { filename: path })(...Object.values(scope));
    return evaluation;
  };

  const finish = async (path: string, importers: readonly string[]): Promise<Record<string, unknown>> => {
    const { module, finished } = start(path, importers);
    // In a cycle of imports, a file would wait for itself.
    if (!importers.includes(path)) await finished;
    return asNamespace(module.exports);
  };

  return finish(entry, []);
}

/** "evidence-bench" is always the copy that is running, so a module works outside any project too. */
async function importPackage(specifier: string, importer: string): Promise<unknown> {
  const name = specifier.replace(/^node:/, "");
  if (name === "process" || name === "console") return asNamespace(DIVERTED[name]);
  const own = specifier === "evidence-bench" && pathToFileURL(packagePath("dist", "index.js")).href;
  return {
    ...(await importNatively(own || (isBuiltin(specifier) ? specifier : resolved(specifier, importer)))),
    __esModule: true,
  };
}

/** JSON and CommonJS files are their own default export. */
function asNamespace(exports: object): Record<string, unknown> {
  return Object(exports).__esModule ? (exports as Record<string, unknown>) : { ...exports, default: exports };
}

function resolved(specifier: string, importer: string): string {
  const url = resolveImport(specifier, importer);
  if (url === undefined) throw new Error(`The import "${specifier}" was not found.`);
  return url;
}
