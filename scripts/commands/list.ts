import { Command } from "commander";
import { InputError } from "../../errors/input-error.ts";
import { suggestion } from "../../errors/suggestion.ts";
import type { ListEntry, list } from "../../operations/list.ts";

export const listCommand = new Command("list")
  .description("list what is built in, or show the options of one entry")
  .argument("<kind>", "estimators, targets, samplers or experiments")
  .argument("[id]", "show this entry in full")
  .option("--json", "print an array of objects, with every option")
  .action(async (kind: Parameters<typeof list>[0], id: string | undefined, { json }: { json?: boolean }) => {
    const all = (await import("../../operations/list.ts")).list(kind);
    const shown = all.filter((entry) => id === undefined || entry.id === id);
    if (id !== undefined && shown.length === 0) {
      const ids = all.map((entry) => entry.id);
      throw new InputError(`"${id}" is not among the ${kind}. ${suggestion(id, ids)}`);
    }
    if (json) console.log(JSON.stringify(shown, null, 2));
    else console.log(id === undefined ? aligned(shown.map((entry) => [entry.id, entry.summary])) : details(shown[0]));
  });

function details({ id, summary, citation, presetOf, needs, limit, options, file }: ListEntry): string {
  const facts = Object.entries({
    Source: citation,
    "Preset of": presetOf,
    Needs: needs?.join(", "),
    Limit: limit,
    File: file,
  });
  const lines = facts.flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
  return [`${id}: ${summary}`, ...lines, "", aligned(optionRows(options, ""))].join("\n").trimEnd();
}

function optionRows(options: ListEntry["options"], prefix: string): [string, string][] {
  return Object.entries(options ?? {}).flatMap(([name, option]): [string, string][] => {
    const { properties } = option as { properties?: ListEntry["options"] };
    const fallback = option.default === undefined || properties ? "" : ` (default: ${JSON.stringify(option.default)})`;
    return [
      [`${prefix}${name}`, `${option.description ?? ""}${fallback}`],
      ...optionRows(properties, `${prefix}${name}.`),
    ];
  });
}

function aligned(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `${name.padEnd(width)}  ${text}`).join("\n");
}
