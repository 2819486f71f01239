import { dirname, join, resolve } from "node:path";
import { atOption, atOptionAsync, OptionError } from "../../errors/option-error.ts";
import type { EstimatorDefinition } from "../../estimators/contract.ts";
import { canonical, digest } from "../../numerics/random/digest.ts";
import type { Target, TargetDefinition } from "../../targets/contract.ts";
import { type Definition, isDefinition } from "../../targets/definition.ts";
import { checkCommand } from "../commands/command.ts";
import { commandEstimator } from "../commands/command-estimator.ts";
import type { Programs } from "../commands/programs.ts";
import { parseSetting } from "../experiment/parse.ts";
import { commandKeys, moduleKeys } from "../experiment/schema.ts";
import { withOwnCopies } from "../modules/estimator-context.ts";
import { loadEstimatorModule } from "../modules/estimator-module.ts";
import { loadTargetModule } from "../modules/target-module.ts";
import type { Loaded, Options } from "../modules/user-module.ts";
import { estimatorsWith, targetsWith } from "./catalogues.ts";
import { withoutFileNames } from "./identity.ts";
import { asEntry, type Chosen, choose, without } from "./method.ts";
import { type UsedFile, usedFile } from "./used-file.ts";

/** Where users' code is found, and who keeps the processes of their commands. */
export interface Workplace {
  readonly folder: string;
  readonly programs: Programs;
}

/** The keys of an entry that say what code it runs. They are no options of that code. */
export function codeKeys(entry: Options): string[] {
  if (entry.command !== undefined) return Object.keys(commandKeys.shape);
  return entry.module === undefined ? ["use"] : Object.keys(moduleKeys.shape);
}

export async function chooseTarget(
  written: unknown,
  harnessKeys: readonly string[],
  folder: string,
): Promise<Chosen<TargetDefinition>> {
  const entry = withOneSource(written);
  if (entry.command !== undefined) throw new OptionError(["command"], "Only an estimator can be a command.");
  if (entry.module === undefined) return choose("target", await targetsWith(entry.use), entry);
  return chooseModule(entry, harnessKeys, folder, loadTargetModule);
}

export async function chooseEstimator(
  written: unknown,
  harnessKeys: readonly string[],
  target: Target,
  workplace: Workplace | undefined,
): Promise<Chosen<EstimatorDefinition>> {
  const entry = withOneSource(written);
  if (isDefinition(entry.use)) return onOwnCopies(choose<EstimatorDefinition>("estimator", [], entry));
  if (!workplace || (entry.module ?? entry.command) === undefined)
    return choose("estimator", await estimatorsWith(entry.use), entry);
  const { folder, programs } = workplace;
  if (entry.command === undefined) {
    const offered = Object.keys(without({ ...target }, ["dimension", "bounds", "bijection", "observations", "truth"]));
    return chooseModule(entry, harnessKeys, folder, (path, options) => loadEstimatorModule(path, options, offered));
  }
  const { command: words, depends, ...terms } = parseSetting(commandKeys, entry);
  const dependencies = dependenciesIn(depends, folder);
  const command = atOption(["command"], () => checkCommand(words, folder, dependencies));
  const settings = without(entry, codeKeys(entry));
  const invocation = asFile(words.join(" "), [words, terms, without(settings, harnessKeys)]);
  const definition = commandEstimator(command, terms, programs);
  return { definition, settings, files: [...command.files, invocation], streamName: "command" };
}

function onOwnCopies(chosen: Chosen<EstimatorDefinition>): Chosen<EstimatorDefinition> {
  const { definition } = chosen;
  return {
    ...chosen,
    definition: { ...definition, run: (context, options) => definition.run(withOwnCopies(context), options) },
  };
}

async function chooseModule<Kind extends Definition>(
  entry: Options,
  harnessKeys: readonly string[],
  folder: string,
  load: (path: string, options: Options) => Promise<Loaded<Kind>>,
): Promise<Chosen<Kind>> {
  const { module, depends } = parseSetting(moduleKeys, entry);
  const dependencies = dependenciesIn(depends, folder);
  const settings = without(entry, codeKeys(entry));
  const options = without(settings, harnessKeys);
  const loaded = await atOptionAsync(["module"], () => load(resolve(folder, module), options));
  const sources = loaded.files.map(({ name, sha256 }) => ({ name: join(dirname(module), name), sha256 }));
  // An option called `file` is left out of keys, and a module may read that file where the harness cannot see it.
  const naming =
    canonical(withoutFileNames(options)) === canonical(options) ? [] : [asFile(`${module} options`, options)];
  return { ...loaded, settings, files: [...sources, ...dependencies, ...naming] };
}

function withOneSource(written: unknown): Options {
  const entry = asEntry(written);
  const [, second] = ["use", "module", "command"].filter((key) => entry[key] !== undefined);
  if (second) throw new OptionError([second], "Give only one of use, module and command.");
  return entry;
}

function dependenciesIn(names: readonly string[], folder: string): UsedFile[] {
  return names.map((name, index) => atOption(["depends", index], () => usedFile(name, folder)));
}

/** Settings that belong in the fingerprint, but in no stream's key. */
function asFile(name: string, settings: unknown): UsedFile {
  return { name, sha256: digest(canonical(settings)) };
}
