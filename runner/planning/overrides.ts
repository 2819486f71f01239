import { InputError } from "../../errors/input-error.ts";
import { OptionError, type Path } from "../../errors/option-error.ts";
import { suggestion } from "../../errors/suggestion.ts";
import { describeValue, isRecord } from "../experiment/parse.ts";
import { asKey, keysOf } from "../experiment/setting-path.ts";
import type { Source } from "../experiment/source.ts";
import { writtenName } from "./label.ts";
import { variantsNamed } from "./selection.ts";

/** Profiles that every experiment has. One that the file does not define changes nothing. */
const STANDARD_PROFILES = ["quick", "paper"];

/** The label that an entry had before any override. A default one changes with its options, and the old still finds it. */
const firstLabels = new WeakMap<object, string>();

export function profileNames({ content: { profiles } }: Source): string[] {
  return [...new Set([...STANDARD_PROFILES, ...Object.keys(isRecord(profiles) ? profiles : {})])];
}

export function withProfile(source: Source, profile: string | undefined): Source {
  if (profile === undefined) return source;
  const profiles = isRecord(source.content.profiles) ? source.content.profiles : {};
  const names = profileNames(source);
  if (!names.includes(profile)) {
    throw new InputError(
      `There is no profile "${profile}". ${suggestion(profile, names)}`,
      source.locate(["profiles"]),
    );
  }
  return Object.entries(isRecord(profiles[profile]) ? profiles[profile] : {}).reduce(
    (changed, [path, value]) =>
      withValue(changed, path, value, (rest) => source.locate(["profiles", profile, path, ...rest])),
    source,
  );
}

export function withSettings(source: Source, settings: Readonly<Record<string, unknown>>): Source {
  return Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .reduce(
      (changed, [path, value]) => withValue(changed, path, value, () => ({ file: `The override of ${path}` })),
      source,
    );
}

/** A mistake inside the new value is then blamed on the override, not on the line that it replaced. */
function withValue(source: Source, dotted: string, value: unknown, locate: Source["locate"]): Source {
  const keys = keysOf(dotted);
  const path: (string | number)[] = [];
  let created = Infinity;
  const replaced = (node: unknown, depth: number): unknown => {
    if (depth === keys.length) return value;
    if (Array.isArray(node)) {
      const index = positionIn(node, keys[depth], path);
      path.push(index);
      const entry = replaced(node[index], depth + 1);
      if (isRecord(entry) && depth + 1 < keys.length) firstLabels.set(entry, firstLabelOf(node[index]));
      return node.with(index, entry);
    }
    const isId = typeof node === "string" && !node.startsWith("$") && (depth === 1 || path[0] === "estimators");
    const record = isId ? { use: node } : (node ?? {});
    if (!isRecord(record))
      throw new OptionError(path, `${path.join(".")} is ${describeValue(node)}, which has no keys.`);
    path.push(keys[depth]);
    if (!Object.hasOwn(record, keys[depth])) created = Math.min(created, path.length);
    const { [keys[depth]]: child, ...others } = record;
    // Null takes a setting away.
    if (value === null && depth === keys.length - 1) return others;
    return { ...record, [keys[depth]]: replaced(child, depth + 1) };
  };
  try {
    if (keys.length === 0) throw new InputError("The path is empty.");
    const content = replaced(source.content, 0) as Source["content"];
    const isInside = (at: Path): boolean => path.slice(0, created).every((key, depth) => key === at[depth]);
    return { ...source, content, locate: (at) => (isInside(at) ? locate(at.slice(path.length)) : source.locate(at)) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, locate([])) : error;
  }
}

function firstLabelOf(entry: unknown): string {
  return (isRecord(entry) ? firstLabels.get(entry) : undefined) ?? writtenName(entry).label;
}

/** An entry of a list is named by its position from 0, its label, or an id that no other entry has. */
function positionIn(list: readonly unknown[], key: string, path: Path): number {
  if (/^\d+$/.test(key) && Number(key) < list.length) return Number(key);
  const entries = list.map((entry, position) => ({ ...writtenName(entry), first: firstLabelOf(entry), position }));
  const asWritten = entries.filter(({ first }) => first === key);
  const matches = asWritten.length > 0 ? asWritten : variantsNamed(key, entries);
  if (matches.length === 1) return matches[0].position;
  const place = path.join(".");
  if (matches.length > 1) {
    const choices = matches.map(({ first, position }) => `${asKey(first)} (${position})`).join(", ");
    throw new OptionError(path, `${place} has several entries "${key}". Give a label or a position: ${choices}.`);
  }
  const labels = entries.map(({ first }) => first);
  const cut = labels.find((label) => label.startsWith(key) && asKey(label) !== label);
  const advice = cut
    ? `A label with . or = needs double quotes, as in '${place}.${asKey(cut)}'.`
    : suggestion(key, labels);
  throw new OptionError(path, `${place} has no entry "${key}". ${advice}`);
}
