import { readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../errors/input-error.ts";
import { suggestion } from "../../errors/suggestion.ts";
import { packagePath } from "../installation.ts";

export interface BundledExperiment {
  /** As `starter/prostate`: the folder, then the file without its extension. */
  readonly id: string;
  readonly folder: string;
  readonly file: string;
}

export function bundledExperiments(): BundledExperiment[] {
  return unsorted().sort((left, right) => left.id.localeCompare(right.id, "en", { numeric: true }));
}

/** It spares a command the loading of a collator. */
export function bundledFile(id: string): string | undefined {
  return unsorted().find((each) => each.id === id)?.file;
}

function unsorted(): BundledExperiment[] {
  const root = packagePath("experiments");
  const folders = readdirSync(root, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.flatMap(({ name: folder }) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith(".yaml"))
      .map((name) => ({
        id: `${folder}/${name.slice(0, -5)}`,
        folder,
        file: join(root, folder, name),
      })),
  );
}

/** The experiment with this id, or all those of the folder with this name. */
export function experimentsNamed(name: string): BundledExperiment[] {
  const all = bundledExperiments();
  const found = all.filter(({ id, folder }) => name === id || name === folder);
  if (found.length > 0) return found;
  const names = [...new Set(all.map(({ folder }) => folder)), ...all.map(({ id }) => id)];
  throw new InputError(`There is no paper or experiment "${name}". ${suggestion(name, names)}`);
}
