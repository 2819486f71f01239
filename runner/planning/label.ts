import { basename, extname } from "node:path";
import { isDefinition } from "../../targets/definition.ts";
import { commandName } from "../commands/command.ts";
import { isRecord } from "../experiment/parse.ts";
import { without } from "./method.ts";
import type { Named } from "./selection.ts";
import { codeKeys } from "./user-code.ts";

type Entry = Readonly<Record<string, unknown>>;

/** The id with the options as the file sets them: `thames[split=false]`. A `$name` stays, so all cells share it. */
export function defaultLabel(id: string, entry: Entry): string {
  const settings = flattened(without(entry, ["label", "when", ...codeKeys(entry)]), "");
  return settings.length > 0 ? `${id}[${settings.join(",")}]` : id;
}

/** What an entry is called before it is checked or any code is loaded, so a module goes by the name of its file. */
export function writtenName(entry: unknown): Named {
  if (!isRecord(entry)) return { id: String(entry), label: String(entry) };
  const id = writtenId(entry);
  return { id, label: String(entry.label ?? defaultLabel(id, entry)) };
}

function writtenId({ use, module, command }: Entry): string {
  if (typeof module === "string") return basename(module, extname(module));
  if (Array.isArray(command) && command.length > 0) return commandName(command.map(String));
  return isDefinition(use) ? use.id : String(use);
}

function flattened(node: Entry, prefix: string): string[] {
  return Object.entries(node).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (isRecord(value)) return flattened(value, `${prefix}${key}.`);
    const name = key === "use" ? prefix.slice(0, -1) : `${prefix}${key}`;
    return `${name}=${Array.isArray(value) ? JSON.stringify(value).replaceAll('"', "") : value}`;
  });
}
