import { randomUUID } from "node:crypto";
import { OptionError } from "../../errors/option-error.ts";
import { suggestion } from "../../errors/suggestion.ts";
import { canonical, digest } from "../../numerics/random/digest.ts";
import type { Method } from "../../results/store/manifest.ts";
import { type Definition, isDefinition } from "../../targets/definition.ts";
import { describeValue, isRecord, parseSetting } from "../experiment/parse.ts";
import { essentialOptions, withoutFileNames } from "./identity.ts";
import type { UsedFile } from "./used-file.ts";

/** The definition that an entry of the experiment names, and the rest of that entry. */
export interface Chosen<Kind extends Definition> {
  readonly definition: Kind;
  readonly settings: Readonly<Record<string, unknown>>;
  /** The code behind it, where that is not part of this package. */
  readonly files: readonly UsedFile[];
  /** Only for a module or a command. It stands for the id in stream keys, as the id may come from a file's name. */
  readonly streamName?: string;
}

/** A definition with checked options. */
export interface Configured<Kind extends Definition> extends Pick<Chosen<Kind>, "definition" | "files"> {
  readonly options: Kind["options"]["_zod"]["output"];
  /** Stands for the definition and its options in stream keys. */
  readonly key: string;
  /** It is a module or a command. */
  readonly isUserCode: boolean;
}

/** An entry may be a bare id. */
export function asEntry(entry: unknown): Record<string, unknown> {
  if (typeof entry === "string") return { use: entry };
  if (isRecord(entry)) return entry;
  throw new OptionError([], `Expected an id, or a map with the key "use", but found ${describeValue(entry)}.`);
}

export function without(entry: Readonly<Record<string, unknown>>, keys: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(entry).filter(([key]) => !keys.includes(key)));
}

/** `use` is an id of the catalogue or, from a program, a definition itself. */
export function choose<Kind extends Definition>(
  noun: string,
  catalogue: readonly Kind[],
  entry: unknown,
): Chosen<Kind> {
  const { use, ...settings } = asEntry(entry);
  if (isDefinition(use)) {
    requireWhole(noun, use);
    return { definition: use as Kind, settings, files: [{ name: use.id, sha256: tokenFor(use) }] };
  }
  const ids = catalogue.map(({ id }) => id);
  if (use === undefined) throw new OptionError([], `The key "use" must say which ${noun} this is.`);
  const definition = catalogue.find(({ id }) => id === use);
  if (definition) return { definition, settings, files: [] };
  throw new OptionError(["use"], `There is no ${noun} ${describeValue(use)}. ${suggestion(String(use), ids)}`);
}

/** The types ask for these, but a program in plain JavaScript has no compiler to say so. */
function requireWhole(noun: string, definition: Definition & { needs?: unknown }): void {
  const { summary, options, needs } = definition;
  const lacking = [
    typeof summary !== "string" && "summary, one line of text",
    typeof options?.safeParse !== "function" && "options, such as z.strictObject({})",
    noun === "estimator" && !Array.isArray(needs) && "needs, a list that may be empty",
  ].filter(Boolean);
  if (lacking.length > 0)
    throw new OptionError(["use"], `The definition "${definition.id}" lacks ${lacking.join("; and ")}.`);
}

const tokens = new WeakMap<Definition, string>();

/** Nothing can tell whether a program's own code has changed, so only the same object matches its stored results. */
function tokenFor(definition: Definition): string {
  const token = tokens.get(definition) ?? digest(randomUUID());
  tokens.set(definition, token);
  return token;
}

export function configure<Kind extends Definition>(
  { definition, settings, files, streamName }: Chosen<Kind>,
  harnessKeys: readonly string[] = [],
): Configured<Kind> {
  const own = without(settings, harnessKeys);
  const options = parseSetting(definition.options, { ...definition.preset?.options, ...own }, harnessKeys);
  const essentials = withoutFileNames(essentialOptions(definition.options, options));
  const key = digest(canonical([streamName ?? definition.preset?.of ?? definition.id, essentials]));
  return { definition, options, files, key, isUserCode: streamName !== undefined };
}

export function describeMethod({ definition: { id, summary, citation }, options }: Configured<Definition>): Method {
  return { id, summary, citation, options: JSON.parse(canonical(options)) };
}
